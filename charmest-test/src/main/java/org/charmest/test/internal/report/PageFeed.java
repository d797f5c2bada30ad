package org.charmest.test.internal.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.charmest.explain.details.DetailedFacts;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.TestId;

/**
 * Turns events into the lines that the page reads.
 *
 * <p>A loop can have a million outcomes in one test, so those past a limit are only counted.
 */
public final class PageFeed implements Reporter {
  static final int LISTED_FAILURES = 1_000;
  static final int LISTED_OTHERS = 100;
  static final int DETAILS_OF_RUN = 50_000_000;

  /** A reporter that the runner tells which project it is running. */
  public interface ProjectListener {
    /** Names the project and the folders of its sources. */
    void projectFound(String name, List<Path> sourceRoots);
  }

  /** One test's outcomes so far. Failures have room of their own, which nothing else can take. */
  private static final class Heard {
    long failures;
    long others;

    boolean admits(Outcome outcome) {
      return outcome.kind().fails() ? ++failures <= LISTED_FAILURES : ++others <= LISTED_OTHERS;
    }

    long unlisted() {
      return Math.max(0, failures - LISTED_FAILURES) + Math.max(0, others - LISTED_OTHERS);
    }
  }

  private final EventCodec codec = new EventCodec();
  private final Map<Optional<TestId>, Heard> heard = new LinkedHashMap<>();
  private final Consumer<String> lines;
  private final int sourceReach;
  private SourceFeed sources;
  private long detailCharacters;

  /** Sends lines to a consumer in order, with so many lines of source on each side of a failure. */
  public PageFeed(Consumer<String> lines, int sourceReach) {
    this.lines = lines;
    this.sourceReach = sourceReach;
    sources = new SourceFeed(List.of(), sourceReach, lines);
  }

  /** Names the project, and the only folders whose files the page may show. */
  public synchronized void projectFound(String name, List<Path> sourceRoots) {
    sources = new SourceFeed(sourceRoots, sourceReach, lines);
    lines.accept(EventCodec.kind("project").with("text", name).toString());
  }

  /** Takes the working folder for the project's, as it is under Maven, Gradle and IDEs. */
  public void assumeWorkingFolder() {
    Path name = Path.of("").toAbsolutePath().getFileName();
    projectFound(name == null ? "" : name.toString(), ProjectSources.usualRoots());
  }

  @Override
  public synchronized void report(Event event) {
    if (event instanceof Outcome outcome
        && !heard.computeIfAbsent(outcome.test(), unused -> new Heard()).admits(outcome)) {
      return;
    }
    if (event instanceof Event.TestFinished finished) {
      Optional<TestId> test = Optional.of(finished.test());
      Optional.ofNullable(heard.remove(test)).ifPresent(outcomes -> sendUnlisted(test, outcomes));
    } else if (event instanceof Event.RunFinished) {
      heard.forEach(this::sendUnlisted);
      heard.clear();
    }
    boolean isFailure = event instanceof Outcome outcome && outcome.kind().fails();
    lines.accept(isFailure ? encodeFailure((Outcome) event) : codec.encode(event));
  }

  private String encodeFailure(Outcome failure) {
    boolean hasDetails = failure.facts() instanceof DetailedFacts;
    Json json;
    if (hasDetails && detailCharacters > DETAILS_OF_RUN) {
      Outcome plain = failure.toBuilder().facts(List.copyOf(failure.facts())).build();
      json = codec.encodeOutcome(plain).with("detailsLeftOut", 1);
    } else {
      json = codec.encodeOutcome(failure);
    }
    sources.send(failure).ifPresent(key -> json.with("sourceKey", key));
    String line = json.toString();
    detailCharacters += hasDetails ? line.length() : 0;
    return line;
  }

  private void sendUnlisted(Optional<TestId> test, Heard outcomes) {
    if (outcomes.unlisted() > 0) {
      Json line = EventCodec.kind("unlisted").with("count", outcomes.unlisted());
      test.ifPresent(id -> line.with("test", codec.encodeTest(id)));
      lines.accept(line.toString());
    }
  }
}
