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

for (run in ['boot3', 'boot4']) {
  assert failed(run) == ['ThreadsTest.failsOnAnotherThread', 'ThreadsTest.leavesAThread'], run
  assert verdicts(run).size() == 9, run
}
