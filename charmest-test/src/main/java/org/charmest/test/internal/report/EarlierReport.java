package org.charmest.test.internal.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.charmest.test.report.Event;

/** Reads the HTML report that a new one replaces, so that it can mark what has changed since. */
public final class EarlierReport {
  private EarlierReport() {}

  /** The page's line that says how each test went, or nothing where the file is no such report. */
  public static Optional<String> verdicts(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    EventCodec codec = new EventCodec();
    List<List<String>> tests = new ArrayList<>();
    // The events are ASCII, and this charset refuses none of the other bytes.
    try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
      lines
          .filter(line -> line.startsWith("{\"event\":\"test"))
          .forEachOrdered(
              line -> {
                if (codec.decode(line) instanceof Event.TestFinished end
                    && end.test().parent().isEmpty()) {
                  tests.add(List.of(end.test().testCase(), end.test().name(), end.status().name()));
                }
              });
    } catch (IOException | UncheckedIOException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
    return tests.isEmpty()
        ? Optional.empty()
        : Optional.of(EventCodec.kind("earlier").with("tests", tests).toString());
  }
}
