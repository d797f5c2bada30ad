import groovy.xml.XmlSlurper

def testsIn = { File file -> new XmlSlurper().parse(file).'**'.findAll { it.name() == 'testcase' } }
def failedOf = { tests -> tests.findAll { it.failure.size() + it.error.size() > 0 } }
def namesOf = { tests -> tests.collect { it.@name.text() - '()' }.sort() }

def counts = ['5.7.2': 19, '5.9.3': 19, '5.10.3': 19, '5.11.4': 20, '5.12.2': 20,
              '5.13.4': 22, '5.14.4': 22, '6.0.3': 22, 'newest': 22]
counts.each { version, count ->
  def reports = new File(basedir, "target/$version")
  assert new File(reports, 'version').text.startsWith(version == 'newest' ? '6.' : version)

  // Surefire and the Platform listener must agree.
  def surefire = new File(reports, 'surefire').listFiles().findAll { it.name ==~ /TEST-.*\.xml/ }
  // The listener also reports by itself what failed on a thread of the test without the annotation.
  def listener = testsIn(new File(reports, 'listener.xml')).findAll { it.@name != '(outside any test)' }
  for (tests in [surefire.collectMany(testsIn), listener]) {
    assert namesOf(failedOf(tests)) == ['failsTwice', 'inAPool', 'inAnAwtEvent', 'inAssertAll', 'inTheCommonPool',
                                        'missesACall', 'missesACall', 'onAnotherThread', 'prints'], version
    assert tests.size() == count, version
    assert tests.count { it.skipped.size() > 0 } == 3, version
    def twice = tests.find { it.@name.text().startsWith('failsTwice') }.failure.text()
    assert twice.contains('items.size()') && twice.contains('items.get(0)'), version
  }
  assert new File(reports, 'surefire/TEST-shop.BasketTest.xml').text.contains('MultipleFailuresError')

  // So must a reporter that one class sets.
  assert namesOf(failedOf(testsIn(new File(reports, 'own.xml')))) == ['failsTwice', 'missesACall', 'prints'], version
  assert new File(reports, 'own.html').text.contains('items.size()')
}

for (run in ['rerun', 'rerun35']) {
  def tests = testsIn(new File(basedir, "target/$run/listener.xml"))
  assert namesOf(tests) == ['neverPasses', 'passes', 'passesTheSecondTime']
  assert namesOf(failedOf(tests)) == ['neverPasses']
  assert failedOf(tests)[0].rerunFailure.size() == 2
  assert namesOf(tests.findAll { it.flakyFailure.size() == 1 }) == ['passesTheSecondTime']
}

def fault = 'made at ForgottenAnnotation.java:11, was never verified'
assert new File(basedir, 'build.log').text.contains(fault)
assert failedOf(testsIn(new File(basedir, 'target/forgotten/listener.xml')))[0].failure.text().contains(fault)
