def home = System.getenv('GRADLE_HOME')
assert home, 'Set GRADLE_HOME, as .ci/run does'

def gradle = new ProcessBuilder(
    "$home/bin/gradle" as String, '--no-daemon', '--console=plain', '--configuration-cache',
    '-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx768m',
    "-Dmaven.repo.local=$localRepositoryPath" as String, 'test')
    .directory(basedir).redirectErrorStream(true).start()
gradle.outputStream.close()
println gradle.inputStream.text
assert gradle.waitFor() == 0

for (project in ['groovy-dsl', 'kotlin-dsl']) {
  def file = new File(basedir, "$project/build/test-results/test/TEST-shop.NamesTest.xml")
  def failures = new groovy.xml.XmlSlurper().parse(file).testcase.failure*.text()
  assert failures.size() == 2
  assert failures.any { it.contains('names.get(1) = "Grace"') }
  assert failures.any { it.contains('value of: names.size()') && it.contains('names = ["Ada", "Grace"]') }
}
