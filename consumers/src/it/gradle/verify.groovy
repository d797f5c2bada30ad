def home = System.getenv('GRADLE_HOME')
assert home, 'Set GRADLE_HOME, as .ci/run does'

def gradle = new ProcessBuilder(
    "$home/bin/gradle" as String, '--no-daemon', '--console=plain',
    '-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx768m',
    "-Dmaven.repo.local=$localRepositoryPath" as String, 'test')
    .directory(basedir).redirectErrorStream(true).start()
gradle.outputStream.close()
def output = gradle.inputStream.text
println output

assert gradle.waitFor() == 0
assert output.count(' PASSED') == 6
