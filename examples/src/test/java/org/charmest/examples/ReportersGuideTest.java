package org.charmest.examples;

import static org.charmest.test.Testing.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.charmest.test.report.Event;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.Reporters;
import org.charmest.test.report.TestId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportersGuideTest {
  @Test
  void severalReporters(@TempDir Path folder) throws IOException {
    var results = Reporters.collecting();
    var page = Reporters.html(folder.resolve("results.html"));
    withReporter(
        Reporters.composite(results, page),
        () -> test("Sums", "one and one", () -> expectThat(() -> 1 + 1, 2)));

    assertThat(results.summary(), is("1 passed, 0 failed, 0 skipped"));
    assertThat(Files.readString(folder.resolve("results.html")), containsString("one and one"));
  }

  @Test
  void ownReporter() {
    Duration limit = Duration.ofMillis(1);
    List<TestId> slow = new CopyOnWriteArrayList<>();
    Reporter findsSlowTests =
        event -> {
          if (event instanceof Event.TestFinished end && end.duration().compareTo(limit) > 0) {
            slow.add(end.test());
          }
        };

    withReporter(findsSlowTests, () -> test("Naps", "short", () -> Thread.sleep(20)));

    assertThat(slow.stream().map(TestId::name).toList(), contains("short"));
  }
}
