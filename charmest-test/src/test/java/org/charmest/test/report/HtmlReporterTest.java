package org.charmest.test.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.test.report.Runs.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page does with its events is tested in a browser, in charmest-runner. */
class HtmlReporterTest {
  @TempDir Path folder;

  @Test
  void holdsTheEventsAsDataThatCannotEndItsElement() throws Exception {
    Event outcome = Outcome.builder(Outcome.Kind.SKIP).label("</script><!-- %s").build();

    assertEquals(
        """

        {"event":"project","text":"charmest-test"}
        {"event":"outcome","kind":"SKIP","number":0,"nanos":0,"label":"\\u003c/script>\\u003c!-- %s"}
        {"event":"runFinished","nanos":2000000000}
        """,
        between(html(List.of(outcome, END)), "x-ndjson\">", "</script>"));
  }

  @Test
  void allowsOnlyItsOwnScriptAndStyle() throws Exception {
    String html = html(mixed());

    assertEquals(
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; connect-src 'none';"
            + (" style-src " + hash(between(html, "<style>", "</style>")))
            + ("; script-src " + hash(between(html, "<script type=\"module\">", "</script>"))),
        between(html, "Content-Security-Policy\" content=\"", "\""));
  }

  private String html(List<Event> events) throws Exception {
    feed(Reporters.html(folder.resolve("report.html")), events);
    return Files.readString(folder.resolve("report.html"));
  }

  private static String between(String text, String start, String end) {
    int from = text.indexOf(start) + start.length();
    return text.substring(from, text.indexOf(end, from));
  }

  private static String hash(String text) throws Exception {
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }
}
