package org.charmest.compatibility.differential;

import java.lang.reflect.Executable;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/** Runs random expressions of every factory through both sides, on every value. */
final class Comparison {
  /** Whole assertions cost a stack trace each, so only every so many values get one. */
  private static final int ASSERT_EVERY = 13;

  private static final int MOST_CALLS = 500;

  static final Set<String> CANNOT_FAIL = Set.of("anything", "IsAnything");

  final Set<Executable> passed = new HashSet<>();
  final Set<Executable> failed = new HashSet<>();
  final Set<Difference> differencesUsed = EnumSet.noneOf(Difference.class);
  int failuresCompared;

  /** The shortest example for each factory and aspect. */
  private final Map<String, String> disagreements = new TreeMap<>();

  private final BiPredicate<AssertionError, AssertionError> failuresAgree;
  private int cases;

  /** Takes what must hold between Hamcrest's failure and ours. */
  Comparison(BiPredicate<AssertionError, AssertionError> failuresAgree) {
    this.failuresAgree = failuresAgree;
  }

  Comparison run(long seed, int callsPerFactory) {
    RandomCalls calls = new RandomCalls(seed);
    for (Executable factory : Factories.ALL) {
      for (int i = 0; i < callsPerFactory || (i < MOST_CALLS && !isCovered(factory)); i++) {
        compare(calls.of(factory, 1 + i % 3));
      }
    }
    return this;
  }

  /** Some factories seldom pass, fail or meet their difference by chance, and need more tries. */
  private boolean isCovered(Executable factory) {
    String name = Factories.name(factory);
    return passed.contains(factory)
        && (failed.contains(factory) || CANNOT_FAIL.contains(name))
        && differencesUsed.containsAll(Difference.concerning(name));
  }

  String disagreements() {
    return String.join("\n", disagreements.values());
  }

  private void compare(Call call) {
    Outcome real = Outcome.of(() -> new Reference(call, differencesUsed));
    Outcome ours = Outcome.of(call::ours);
    if (real.threw() || ours.threw()) {
      expectEqual("refusal", call, null, real.thrown(), ours.thrown());
      return;
    }
    Behaviour reference = (Reference) real.value();
    Behaviour behaviour = Reference.OURS.behaviourOf(ours.value());
    expectEqual(
        "description",
        call,
        null,
        Outcome.of(reference::description),
        Outcome.of(behaviour::description));
    for (Object value : Values.ALL) {
      Outcome verdict = Outcome.of(() -> reference.matches(value));
      if (!expectEqual("verdict", call, value, verdict, Outcome.of(() -> behaviour.matches(value)))
          || verdict.threw()) {
        continue;
      }
      (verdict.is(true) ? passed : failed).add(call.factory());
      // Also after a match, as a user's negating matcher asks for the mismatch then.
      expectEqual(
          "mismatch",
          call,
          value,
          Outcome.of(() -> reference.mismatch(value)),
          Outcome.of(() -> behaviour.mismatch(value)));
      if (verdict.is(true) || ++cases % ASSERT_EVERY == 0) {
        compareAssertions(call, value, Reference.REAL.matcherWith(reference), ours.value());
      }
    }
  }

  private void compareAssertions(Call call, Object value, Object reference, Object matcher) {
    Outcome real = Outcome.of(() -> Reference.REAL.failureOf(value, reference));
    Outcome ours = Outcome.of(() -> Reference.OURS.failureOf(value, matcher));
    if (real.value() instanceof AssertionError theirs
        && ours.value() instanceof AssertionError failure) {
      failuresCompared++;
      if (!failuresAgree.test(theirs, failure)) {
        disagree("message", call, value, theirs, failure);
      }
    } else if (real.threw()) {
      // Hamcrest lost the failure while describing it. Ours must come through.
      if (!(ours.value() instanceof AssertionError)) {
        disagree("assertion", call, value, "an AssertionError", ours);
      }
    } else {
      expectEqual("assertion", call, value, real, ours);
    }
  }

  private boolean expectEqual(String aspect, Call call, Object value, Object real, Object ours) {
    boolean equal = Objects.equals(real, ours);
    if (!equal) {
      disagree(aspect, call, value, real, ours);
    }
    return equal;
  }

  private void disagree(String aspect, Call call, Object value, Object real, Object ours) {
    disagreements.merge(
        call.name() + " " + aspect,
        "%s of %s on %s\n  Hamcrest: %s\n  Charmest: %s"
            .formatted(aspect, call, Call.show(value), real, ours),
        (first, second) -> first.length() <= second.length() ? first : second);
  }
}
