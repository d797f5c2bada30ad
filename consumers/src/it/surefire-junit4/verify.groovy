import groovy.xml.XmlSlurper

/** Each test of a run, as Class.method, with whether it failed. */
def verdicts = { run ->
  new File(basedir, "target/$run/surefire").listFiles().findAll { it.name ==~ /TEST-.*\.xml/ }.collectMany { file ->
    new XmlSlurper().parse(file).testcase.collect {
      [name: "${it.@classname.text() - 'shop.'}.${it.@name}".toString(), failed: it.failure.size() + it.error.size() > 0]
    }
  }
}
def failed = { run -> verdicts(run).findAll { it.failed }*.name.sort() }

for (run in ['provider', 'platform']) {
  assert failed(run) == ['failsBeforeTheExpectedThrow', 'failsOnAnotherThread', 'failsTwice', 'missesACall']
      .collect { "BasketTest.$it".toString() }, run
  assert verdicts(run).count { it.name.startsWith('BasketTest') } == 7, run
}

def log = new File(basedir, 'build.log').text
assert log.contains('surefire.junit4.JUnit4Provider')
assert log.contains('items.size()') && log.contains('items.get(0)')
assert log =~ /made at ForgottenRuleTest.java:\d+, was never verified/
