package org.charmest.runner.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.TestId;

/**
 * Knows which tests of a plan are running, done and yet to come, so that every one is accounted for
 * when a JVM dies.
 */
final class TestProgress {
  private record Running(TestId test, String key, long since) {
    Duration age() {
      return Duration.ofNanos(System.nanoTime() - since);
    }
  }

  private final RunTally run;
  private final Map<String, TestId> planned = new LinkedHashMap<>();
  private final Map<String, TestId> scopes = new LinkedHashMap<>();
  private final Map<TestId, Running> running = new LinkedHashMap<>();
  private final Set<String> finished = new HashSet<>();
  private long lastMove = System.nanoTime();

  TestProgress(RunTally run) {
    this.run = run;
  }

  /** The keys of what a JVM that takes over must leave out. */
  Set<String> finished() {
    return finished;
  }

  /** Takes the key, test case and name of each test to come. */
  void plan(List<String> fields) {
    int before = planned.size();
    for (int i = 0; i < fields.size(); i += 3) {
      planned.put(fields.get(i), TestId.of(fields.get(i + 1), fields.get(i + 2)));
    }
    run.listener().testsFound(planned.size() - before);
    moved();
  }

  void enter(String key, TestId name) {
    scopes.put(key, name);
    moved();
  }

  void leave(String key) {
    scopes.remove(key);
    finished.add(key);
    run.completed(key);
    moved();
  }

  void report(String key, Event event) {
    if (event instanceof Event.TestStarted start) {
      running.put(start.test(), new Running(start.test(), key, System.nanoTime()));
    } else if (event instanceof Event.TestFinished end) {
      running.remove(end.test());
      if (end.test().parent().isEmpty() && !key.isEmpty() && !scopes.containsKey(key)) {
        finished.add(key);
      }
      moved();
    }
    run.report(key.isEmpty() ? innermostScope().orElse("") : key, event);
  }

  void moved() {
    lastMove = System.nanoTime();
  }

  boolean isInTest() {
    return !running.isEmpty();
  }

  boolean isInScope() {
    return !scopes.isEmpty();
  }

  /** How long the oldest test has been running, or else how long it is since anything happened. */
  Duration waited() {
    return running.values().stream()
        .findFirst()
        .map(Running::age)
        .orElseGet(() -> Duration.ofNanos(System.nanoTime() - lastMove));
  }

  /** Fails the running tests that are older than a limit, or else the class or script. */
  void blame(Outcome.Builder failure, Duration olderThan) {
    List<Running> tests = innermostFirst();
    if (tests.isEmpty()) {
      String key = innermostScope().orElseThrow();
      run.invent(key, scopes.getOrDefault(key, TestId.of("", key)), failure);
      abandon(key);
    }
    for (Running test : tests) {
      if (outermost(test).age().compareTo(olderThan) < 0) {
        run.conclude(
            test.key(),
            test.test(),
            skip("cut short when another test ran out of time"),
            test.age());
      } else if (tests.stream()
          .anyMatch(inner -> inner.test().parent().equals(Optional.of(test.test())))) {
        run.report(
            test.key(),
            new Event.TestFinished(
                test.test(), Event.Status.FAILED, test.age(), Event.Output.NONE));
      } else {
        run.conclude(test.key(), test.test(), failure, test.age());
      }
    }
    for (Running test : tests) {
      // JUnit cannot take up a parameterised test or a factory halfway.
      TestId maker = scopes.remove(test.key());
      if (maker != null) {
        TestId rest = TestId.of(maker.testCase(), maker.name() + " (any later cases)");
        run.invent(test.key(), rest, skip("not run, as the JVM ended in an earlier case"));
      }
      if (!test.key().isEmpty()) {
        finished.add(test.key());
      }
    }
    running.clear();
    scopes.clear();
  }

  private Running outermost(Running test) {
    return test.test().parent().map(running::get).map(this::outermost).orElse(test);
  }

  /** Ends the running tests without a verdict. */
  void interrupt(String why) {
    innermostFirst().forEach(test -> run.conclude(test.key(), test.test(), skip(why), test.age()));
    running.clear();
  }

  /** The tests that JUnit planned and then said nothing of. */
  List<TestId> unaccountedFor() {
    return planned.entrySet().stream()
        .filter(test -> !isFinished(test.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private void abandon(String scope) {
    planned.forEach(
        (key, test) -> {
          if (key.startsWith(scope + "/") && !isFinished(key)) {
            run.invent(key, test, skip("not run, as the JVM ended in its class"));
          }
        });
    finished.add(scope);
  }

  private boolean isFinished(String key) {
    for (int end = key.length(); end > 0; end = key.lastIndexOf('/', end - 1)) {
      if (finished.contains(key.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  private List<Running> innermostFirst() {
    List<Running> tests = new ArrayList<>(running.values());
    Collections.reverse(tests);
    return tests;
  }

  private Optional<String> innermostScope() {
    return scopes.keySet().stream().reduce((outer, inner) -> inner);
  }

  private static Outcome.Builder skip(String why) {
    return Outcome.builder(Outcome.Kind.SKIP).message(why);
  }
}
