package org.charmest.test.internal.report;

import static org.junit.jupiter.api.Assertions.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.charmest.explain.Fact;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Runs;
import org.charmest.test.report.Source;
import org.charmest.test.report.TestId;
import org.charmest.test.report.Thrown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventCodecTest {
  private static List<Fact> everyKindOfFact(String text) {
    List<Fact> leaves =
        List.of(
            new Fact.Note(text),
            new Fact.Hint(text),
            new Fact.Skip(text),
            new Fact.Detail("key", text),
            new Fact.ValueOf(text, List.of(new Fact.Detail(text, "1"))),
            new Fact.Measure(text, Double.NaN),
            new Fact.Difference(text, "actual"),
            new Fact.Items(text, List.of(text, ""), Long.MAX_VALUE),
            new Fact.Diff(List.of(new Fact.Diff.Line(Fact.Diff.Side.ACTUAL, 7, text))),
            new Fact.Grid(List.of(text, "b"), List.of(List.of("1", text))));
    return List.of(new Fact.At(text, leaves), new Fact.Group(text, List.of()));
  }

  private static List<Object> fieldsOf(Outcome it) {
    return List.of(
        it.kind(),
        it.test().toString(),
        it.number(),
        it.label(),
        it.expression(),
        it.expected(),
        it.actual(),
        it.message(),
        it.facts(),
        it.source(),
        it.thrown(),
        it.duration(),
        it.payload());
  }

  @Test
  void coversEveryKindOfFact() {
    Fact.At at = (Fact.At) everyKindOfFact("").get(0);

    assertEquals(Fact.class.getPermittedSubclasses().length, at.facts().size() + 2);
  }

  @Property(tries = 100, seed = "6")
  void anyOutcomeComesBackFromOneLineOfAscii(@ForAll char[] chars, @ForAll long number) {
    String text = new String(chars) + "\"\\\n\r<\ud800 ~\u007f";
    Outcome sent =
        Outcome.builder(Outcome.Kind.FAILURE)
            .test(TestId.of(text, "outer").nested("inner", text))
            .number(number)
            .label("l" + text)
            .expression("x" + text)
            .expected("e" + text)
            .actual("a" + text)
            .message("m" + text)
            .facts(everyKindOfFact(text))
            .source(new Source(text, 3, "line"))
            .thrown(new Thrown("type", text, "trace"))
            .duration(Duration.ofNanos(5))
            .payload(text)
            .build();

    String line = new EventCodec().encode(sent.toBuilder().build());

    assertTrue(line.chars().allMatch(c -> c >= ' ' && c <= '~' && c != '<'), line);
    assertEquals(fieldsOf(sent), fieldsOf((Outcome) new EventCodec().decode(line)));
  }

  @Test
  void aTestIsNamedOnceAndKeepsItsIdentity() {
    TestId test = TestId.of("Case", "a test ~");
    Event.Output output = new Event.Output("o", "e");
    List<Event> events =
        List.of(
            Runs.START,
            new Event.TestStarted(test),
            Runs.outcome(Outcome.Kind.SUCCESS, test).build(),
            new Event.TestFinished(test, Event.Status.PASSED, Duration.ofNanos(9), output),
            new Event.TestStarted(TestId.of("Case", "a test ~")),
            Runs.END);

    List<String> lines = events.stream().map(new EventCodec()::encode).toList();
    List<Event> back = lines.stream().map(new EventCodec()::decode).toList();

    assertEquals(
        """
        {"event":"runStarted","time":"2026-03-04T05:06:07.800Z"}
        {"event":"testStarted","test":{"id":1,"case":"Case","name":"a test ~"}}
        {"event":"outcome","kind":"SUCCESS","test":{"id":1},"number":0,"nanos":0}
        {"event":"testFinished","test":{"id":1},"status":"PASSED","nanos":9,"out":"o","err":"e"}
        {"event":"testStarted","test":{"id":2,"case":"Case","name":"a test ~"}}
        {"event":"runFinished","nanos":2000000000}""",
        String.join("\n", lines));
    assertEquals(lines, back.stream().map(new EventCodec()::encode).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                       | expected a value at offset 0
          {"event":"runF                           | expected more text at offset 14
          {"event":"runFinished"                   | expected '}' at offset 22
          {"event":"runFinished"}x                 | expected the end at offset 23
          {"event"}                                | expected ':' at offset 8
          {event}                                  | expected '"' at offset 1
          {"event":true}                           | events hold no such value as true
          {"event":[1}                             | expected ']' at offset 11
          {"event":1}                              | expected String but got 1
          {}                                       | unknown event ''
          {"event":"testStarted"}                  | expected Json but got no test
          {"event":"testStarted","test":{"id":4}}  | test 4 was never started
          {"event":"runStarted","time":"noon"}     | 'noon' is not a time
          {"event":"outcome","kind":"SKIP","facts":[{"fact":"x"}]} | unknown fact 'x'
          """)
  void refusesABrokenLine(String line, String message) {
    var error = assertThrows(IllegalArgumentException.class, () -> new EventCodec().decode(line));

    assertEquals(message, error.getMessage());
  }

  @Test
  void refusesNestingPastItsLimit() {
    String deepest = "{\"a\":" + "[{\"a\":".repeat(499) + "[]" + "}]".repeat(499) + "}";

    assertEquals(deepest, Json.parse(deepest).toString());
    var error =
        assertThrows(
            IllegalArgumentException.class, () -> Json.parse(deepest.replace("[]", "[[1]]")));
    assertEquals("expected at most 1000 levels at offset 3001", error.getMessage());
  }

  @Test
  void thePageIsToldHowManySuccessesItWasSpared() {
    List<String> lines = new ArrayList<>();
    PageFeed feed = new PageFeed(lines::add, 0);
    TestId atLimit = TestId.of("", "at the limit");
    TestId past = TestId.of("", "past it");
    for (int i = 0; i < PageFeed.LISTED_OTHERS; i++) {
      Runs.feed(feed, List.of(success(atLimit), success(past), success(null)));
    }
    assertEquals(3 * PageFeed.LISTED_OTHERS, lines.size());
    lines.clear();

    Runs.feed(feed, List.of(success(past), success(past), success(null)));
    feed.report(Outcome.builder(Outcome.Kind.FAILURE).build());
    feed.report(Runs.finished(atLimit, Event.Status.PASSED));
    feed.report(Runs.finished(past, Event.Status.PASSED));
    Runs.feed(feed, List.of(Runs.END, Runs.END));

    assertLinesMatch(
        List.of(
            ".*FAILURE.*",
            ".*testFinished.*at the limit.*",
            "{\"event\":\"unlisted\",\"count\":2,\"test\":{\"id\":2,\"case\":\"\",\"name\":\"past it\"}}",
            ".*testFinished.*past it.*",
            "{\"event\":\"unlisted\",\"count\":1}",
            ".*runFinished.*",
            ".*runFinished.*"),
        lines);
  }

  @Test
  void failuresHaveALimitOfTheirOwn() {
    List<String> lines = new ArrayList<>();
    PageFeed feed = new PageFeed(lines::add, 0);

    Runs.feed(feed, Collections.nCopies(103, Outcome.builder(Outcome.Kind.SKIP).build()));
    Runs.feed(feed, Collections.nCopies(1_002, Outcome.builder(Outcome.Kind.THROW).build()));
    feed.report(Runs.END);

    assertEquals(100 + 1_000, lines.indexOf("{\"event\":\"unlisted\",\"count\":5}"));
  }

  private static Event success(TestId test) {
    return Runs.outcome(Outcome.Kind.SUCCESS, test).build();
  }
}
