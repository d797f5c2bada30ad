assert new File(basedir, 'build.log').text.contains('Undefined reference: StackWalker')

// Every class is this project's own, and in Java 8's format.
def classes = new File(basedir, 'target/classes')
classes.eachFileRecurse { file ->
  def name = classes.toURI().relativize(file.toURI()).path
  if (name.endsWith('.class') && name != 'META-INF/versions/9/module-info.class') {
    assert name ==~ 'org/(charmest|hamcrest)/.*'
    assert file.bytes[7] == 52
  }
}
