// The jar holds only this project's classes, each in Java 8's format.
new java.util.zip.ZipFile(new File(basedir, 'target/dependency/charmest-core-java8.jar')).withCloseable { jar ->
  def classes = jar.entries().toList().findAll { it.name.endsWith('.class') }
  assert classes.size() > 300
  classes.findAll { it.name != 'META-INF/versions/9/module-info.class' }.each {
    assert it.name ==~ 'org/(charmest|hamcrest)/.*'
    assert jar.getInputStream(it).bytes[7] == 52
  }
}
true
