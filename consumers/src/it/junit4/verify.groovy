// The published POMs need no parent.
def pomOf = { module ->
  def folder = new File(localRepositoryPath, "org/charmest/charmest-$module/$charmestVersion")
  new File(folder, "charmest-$module-${charmestVersion}.pom").text
}
for (module in ['core', 'test', 'data', 'bom']) {
  assert !pomOf(module).contains('<parent>')
}

// The BOM must not choose any version but Charmest's for those who import it.
assert pomOf('bom').findAll(/<groupId>.*</).toSet() == ['<groupId>org.charmest<'].toSet()
