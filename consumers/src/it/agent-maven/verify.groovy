def report = { run -> new File(basedir, "target/surefire-reports/shop.QuotaTest-${run}.txt").getText('UTF-8') }

for (run in ['alone', 'with', 'without']) {
  assert report(run).contains('Tests run: 4, Failures: 3, Errors: 0')
  for (value in ['used          = 666', 'quota.limit() = 555', 'quota = Quota{limit=555}', 'limit = -2']) {
    assert report(run).contains(value) == (run != 'without')
  }
}

def coverage = { run -> new File(basedir, "target/$run/jacoco.csv").readLines() }
assert coverage('with') == coverage('without')
def instructionsCovered = coverage('with')[1].split(',')[4] as int
assert instructionsCovered > 0
