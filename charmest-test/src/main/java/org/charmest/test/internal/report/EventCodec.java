package org.charmest.test.internal.report;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.charmest.explain.Fact;
import org.charmest.explain.details.DetailedFacts;
import org.charmest.explain.details.FailureDetails;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Source;
import org.charmest.test.report.TestId;
import org.charmest.test.report.Thrown;

/**
 * Events as lines of JSON, and back. Use one codec for each stream, as it numbers the tests.
 *
 * <p>After its start, a test is known by its number alone. A payload arrives as its printed text.
 */
public final class EventCodec {
  private final Map<TestId, Long> numbers = new WeakHashMap<>();
  private final Set<TestId> started = Collections.newSetFromMap(new WeakHashMap<>());
  private final Map<Long, TestId> decoded = new HashMap<>();
  private long lastNumber;

  /** One line of ASCII, without a line end. */
  public synchronized String encode(Event event) {
    return toJson(event).toString();
  }

  /** Reads a line, or throws IllegalArgumentException where it is not an event. */
  public synchronized Event decode(String line) {
    Json json = Json.parse(line);
    return switch (json.text("event")) {
      case "runStarted" -> new Event.RunStarted(decodeTime(json.text("time")));
      case "runFinished" -> new Event.RunFinished(duration(json));
      case "testStarted" -> new Event.TestStarted(decodeTest(json.object("test")));
      case "testFinished" ->
          new Event.TestFinished(
              decodeTest(json.object("test")),
              Event.Status.valueOf(json.text("status")),
              duration(json),
              new Event.Output(json.text("out"), json.text("err")));
      case "outcome" -> decodeOutcome(json);
      default -> throw new IllegalArgumentException("unknown event '" + json.text("event") + "'");
    };
  }

  private Json toJson(Event event) {
    if (event instanceof Event.RunStarted run) {
      return kind("runStarted").with("time", run.time().toString());
    } else if (event instanceof Event.RunFinished run) {
      return kind("runFinished").with("nanos", run.duration().toNanos());
    } else if (event instanceof Event.TestStarted start) {
      Json json = kind("testStarted").with("test", encodeTest(start.test()));
      started.add(start.test());
      return json;
    } else if (event instanceof Event.TestFinished end) {
      return kind("testFinished")
          .with("test", encodeTest(end.test()))
          .with("status", end.status().name())
          .with("nanos", end.duration().toNanos())
          .withText("out", end.output().out())
          .withText("err", end.output().err());
    }
    return encodeOutcome((Outcome) event);
  }

  /** Starts a line, of one of the events or of something that only the page is told. */
  public static Json kind(String kind) {
    return new Json().with("event", kind);
  }

  synchronized Json encodeTest(TestId test) {
    Json json = new Json().with("id", numbers.computeIfAbsent(test, unused -> ++lastNumber));
    if (!started.contains(test)) {
      json.with("case", test.testCase()).with("name", test.name());
      List<String> groups = TestGroups.of(test);
      if (!groups.isEmpty()) {
        json.with("groups", groups);
      }
      test.parent().ifPresent(parent -> json.with("parent", encodeTest(parent)));
    }
    return json;
  }

  synchronized Json encodeOutcome(Outcome outcome) {
    Json json = kind("outcome").with("kind", outcome.kind().name());
    outcome.test().ifPresent(test -> json.with("test", encodeTest(test)));
    json.with("number", outcome.number())
        .with("nanos", outcome.duration().toNanos())
        .withText("label", outcome.label())
        .withText("expression", outcome.expression())
        .withText("expected", outcome.expected())
        .withText("actual", outcome.actual())
        .withText("message", outcome.message());
    if (!outcome.facts().isEmpty()) {
      json.with("facts", FactCodec.encode(outcome.facts(), new IdentityHashMap<>()));
    }
    FailureDetails details = DetailedFacts.detailsOf(outcome.facts());
    if (details != null) {
      json.with("details", DetailsCodec.encode(details));
    }
    outcome.source().ifPresent(source -> json.with("source", encodeSource(source)));
    outcome.thrown().ifPresent(thrown -> json.with("thrown", encodeThrown(thrown)));
    outcome.payload().ifPresent(payload -> json.with("payload", EventText.payload(payload)));
    return json;
  }

  private static Json encodeSource(Source source) {
    return new Json()
        .with("file", source.file())
        .with("line", source.line())
        .withText("text", source.text());
  }

  private static Json encodeThrown(Thrown thrown) {
    return new Json()
        .with("type", thrown.type())
        .withText("message", thrown.message())
        .withText("trace", thrown.stackTrace());
  }

  private TestId decodeTest(Json json) {
    long number = json.number("id");
    TestId test = decoded.get(number);
    if (test != null) {
      return test;
    }
    if (!json.has("name")) {
      throw new IllegalArgumentException("test " + number + " was never started");
    }
    test =
        json.has("parent")
            ? decodeTest(json.object("parent")).nested(json.text("case"), json.text("name"))
            : TestId.of(json.text("case"), json.text("name"));
    TestGroups.grouped(test, json.list("groups", name -> Json.as(String.class, name)));
    decoded.put(number, test);
    return test;
  }

  private Outcome decodeOutcome(Json json) {
    return Outcome.builder(Outcome.Kind.valueOf(json.text("kind")))
        .test(json.has("test") ? decodeTest(json.object("test")) : null)
        .number(json.number("number"))
        .duration(duration(json))
        .label(json.text("label"))
        .expression(json.text("expression"))
        .expected(json.text("expected"))
        .actual(json.text("actual"))
        .message(json.text("message"))
        .facts(decodeFacts(json))
        .source(json.has("source") ? decodeSource(json.object("source")) : null)
        .thrown(json.has("thrown") ? decodeThrown(json.object("thrown")) : null)
        .payload(json.has("payload") ? json.text("payload") : null)
        .build();
  }

  private static List<Fact> decodeFacts(Json json) {
    List<Fact> facts = FactCodec.decode(json, new IdentityHashMap<>());
    return json.has("details")
        ? new DetailedFacts(facts, facts, DetailsCodec.decode(json.object("details")))
        : facts;
  }

  private static Source decodeSource(Json json) {
    return new Source(json.text("file"), (int) json.number("line"), json.text("text"));
  }

  private static Thrown decodeThrown(Json json) {
    return new Thrown(json.text("type"), json.text("message"), json.text("trace"));
  }

  private static Instant decodeTime(String time) {
    try {
      return Instant.parse(time);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("'" + time + "' is not a time", e);
    }
  }

  private static Duration duration(Json json) {
    return Duration.ofNanos(json.number("nanos"));
  }
}
