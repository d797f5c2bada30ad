// What mvn install publishes: sources, Javadoc, and POMs that need no parent.
def published = { module, suffix ->
  def versions = new File(localRepositoryPath, "org/charmest/charmest-$module")
  new File(versions, "$charmestVersion/charmest-$module-$charmestVersion$suffix")
}
for (module in ['core', 'test', 'data']) {
  assert published(module, '-sources.jar').isFile()
  assert published(module, '-javadoc.jar').isFile()
  assert !published(module, '.pom').text.contains('<parent>')
}

// The BOM must not choose any version but Charmest's for those who import it.
def bom = published('bom', '.pom').text
assert !bom.contains('<parent>')
assert bom.findAll(/<groupId>.*</).toSet() == ['<groupId>org.charmest<'].toSet()
