// Replaces each line "MANUAL page.md#Heading 1" in the project with that code block of the manual,
// so that the consumer runs the very text that users copy.
def blockOf = { page, heading, number ->
  def section = new File(projectRoot, "docs/$page").getText('UTF-8').split(/(?m)^#+ /)
      .find { it.readLines()[0] == heading }
  assert section, "$page has no heading '$heading'"
  (section =~ /(?ms)^```\w+\R(.*?)^```/)[number - 1][1]
}

basedir.eachFileRecurse(groovy.io.FileType.FILES) { file ->
  if (file.name ==~ /pom\.xml|.*\.gradle(\.kts)?/) {
    def text = file.getText('UTF-8').replaceAll(/(?m)^.*MANUAL (\S+)#(.+) (\d)\b.*$/) {
      all, page, heading, number -> blockOf(page, heading, number as int)
    }
    file.setText(text, 'UTF-8')
  }
}
