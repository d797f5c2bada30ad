package org.charmest.agent.explain;

import java.lang.StackWalker.StackFrame;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.charmest.agent.explain.ClassAssertions.Assertion;
import org.charmest.agent.expression.TestedExpression;
import org.charmest.agent.site.AssertionLibrary;
import org.charmest.agent.site.DebugLog;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.internal.settings.MessageMode;
import org.charmest.internal.source.SourceFinder;
import org.jspecify.annotations.Nullable;

/** Gives the facts of a failed assertion to the core, or attaches them to the error. */
public final class FailureFacts {
  private static final StackWalker WALKER =
      StackWalker.getInstance(
          Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES));

  private static final Set<String> RUNS_USERS_CODE =
      Set.of("matches", "describeMismatch", "describeTo");

  /** Set while values are printed, as a {@code toString} may hold a failing assertion itself. */
  private static final ThreadLocal<Boolean> BUSY = new ThreadLocal<>();

  private FailureFacts() {}

  /** Adds the facts to the error. The recorder must have been called by the assertion's method. */
  public static void attach(AssertionError error, Recording recording) {
    // The frames are this method's, the recorder's and then the test's.
    Class<?> test = WALKER.walk(frames -> frames.skip(2).findFirst()).get().getDeclaringClass();
    List<Fact> facts =
        guarded(
            () -> {
              Assertion assertion = ClassAssertions.of(test, recording);
              List<Fact> found = values(assertion, recording, String.valueOf(error.getMessage()));
              if (assertion.wantsEqual()) {
                found.addAll(differences(assertion, recording));
              }
              return found;
            });
    if (!facts.isEmpty()) {
      error.addSuppressed(new AssertionValues(facts));
    }
  }

  /** The facts as the core's own, if the core is judging the very call that was recorded. */
  public static List<?> forCore(Recording recording, Class<?> factType) {
    List<?> facts = FactCopier.copy(guarded(() -> ofCurrentCall(recording)), factType);
    recording.shown |= !facts.isEmpty();
    return facts;
  }

  private static List<Fact> ofCurrentCall(Recording recording) {
    Optional<StackFrame> caller = WALKER.walk(frames -> callerOfAssertion(frames.iterator()));
    if (caller.isEmpty()) {
      return List.of();
    }
    Assertion assertion = ClassAssertions.of(caller.get().getDeclaringClass(), recording);
    if (!assertion.method().equals(caller.get().getMethodName())
        || assertion.line() != Math.max(0, caller.get().getLineNumber())) {
      return List.of();
    }
    if (!assertion.isExpectation() && isOfALibrary(caller.get().getDeclaringClass(), assertion)) {
      return List.of();
    }
    List<Fact> facts = values(assertion, recording, null);
    if (assertion.isExpectation() && facts.stream().noneMatch(Fact.ValueOf.class::isInstance)) {
      recording.shown = true; // An expectation shows its expression itself.
      return List.of();
    }
    return facts;
  }

  /** A library that asserts for its users, as Spring's MockMvc does, keeps its messages. */
  private static boolean isOfALibrary(Class<?> type, Assertion assertion) {
    Path origin = SourceFinder.originOf(type);
    return assertion.tested().stream().noneMatch(TestedExpression::fromSource)
        && origin != null
        && Files.isRegularFile(origin);
  }

  /** Empty if a matcher or a lambda is making a check of its own, inside the assertion. */
  private static Optional<StackFrame> callerOfAssertion(Iterator<StackFrame> frames) {
    boolean reached = false;
    while (frames.hasNext()) {
      StackFrame frame = frames.next();
      if (isAssertion(frame)) {
        reached = true;
      } else if (reached) {
        return Optional.of(frame);
      } else if (RUNS_USERS_CODE.contains(frame.getMethodName())) {
        break;
      }
    }
    return Optional.empty();
  }

  private static boolean isAssertion(StackFrame frame) {
    return AssertionLibrary.of(frame.getClassName().replace('.', '/'), frame.getMethodName())
        != null;
  }

  private static List<Fact> values(
      Assertion assertion, Recording recording, @Nullable String message) {
    Recording lambda = recording.lambda;
    Recording values = assertion.inLambda() && lambda != null ? lambda : recording;
    return new ExpressionFacts(values, message).of(assertion.tested());
  }

  private static List<Fact> differences(Assertion assertion, Recording recording) {
    List<@Nullable Object> values = new ArrayList<>();
    for (TestedExpression tested : assertion.tested()) {
      values.add(tested.place() < 0 ? null : recording.get(tested.place()));
    }
    return values.contains(null) ? List.of() : Differences.between(values.get(1), values.get(0));
  }

  /** No fault here, nor in a value's own methods, may replace the assertion's error. */
  private static List<Fact> guarded(Supplier<List<Fact>> facts) {
    if (BUSY.get() != null || MessageMode.current() == MessageMode.CLASSIC) {
      return List.of();
    }
    BUSY.set(true);
    try {
      return facts.get();
    } catch (Throwable fault) {
      DebugLog.leftAlone("a failure", fault.toString());
      return List.of();
    } finally {
      BUSY.remove();
    }
  }
}
