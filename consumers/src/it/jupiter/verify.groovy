import groovy.xml.XmlSlurper

for (major in [5, 6]) {
  def reports = new File(basedir, "target/junit$major")
  assert new File(reports, 'version').text.startsWith("$major.")

  // Surefire, a reporter that the tests set, and the Platform listener must agree.
  for (file in ['surefire/TEST-shop.BasketTest.xml', 'own.xml', 'listener.xml']) {
    def tests = new XmlSlurper().parse(new File(reports, file)).'**'.findAll { it.name() == 'testcase' }
    def failed = tests.findAll { it.failure.size() > 0 }
    assert tests.size() == 7
    assert failed.collect { it.@name.text() - '()' }.sort() == ['failsTwice', 'missesACall', 'prints']
    assert tests.count { it.skipped.size() > 0 } == 1
    assert tests.count { it.error.size() > 0 } == 0

    def twice = failed.find { it.@name.text().startsWith('failsTwice') }.failure.text()
    assert twice.contains('items.size()') && twice.contains('items.get(0)')
  }
  assert new File(reports, 'surefire/TEST-shop.BasketTest.xml').text.contains('MultipleFailuresError')
  assert new File(reports, 'own.html').text.contains('items.size()')
}

assert new File(basedir, 'build.log').text.contains('made at ForgottenAnnotation.java:11, was never verified')
