package org.charmest.agent.explain;

import java.util.List;
import java.util.function.Function;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;

/**
 * Carries facts on another library's error, as a suppressed throwable with no stack trace. The core
 * knows this class by its name, and calls it as a function to get the facts as data.
 */
@SuppressWarnings("OverrideThrowableToString") // The class's name would only be noise.
final class AssertionValues extends Throwable implements Function<Class<?>, List<?>> {
  private static final long serialVersionUID = 1;

  private final transient List<Fact> facts;

  AssertionValues(List<Fact> facts) {
    super(message(facts), null, false, false);
    this.facts = facts;
  }

  @Override
  public List<?> apply(Class<?> factType) {
    return FactCopier.copy(facts, factType);
  }

  @Override
  public String toString() {
    return String.valueOf(getMessage());
  }

  /** An error may be sent to a JVM that has no agent, and must still be readable there. */
  private Object writeReplace() {
    Throwable plain = new Throwable(getMessage());
    plain.setStackTrace(new StackTraceElement[0]);
    return plain;
  }

  private static String message(List<Fact> facts) {
    return ("in this assertion\n\n" + Verdict.layOut(facts) + "\n")
        .replace("\n", System.lineSeparator());
  }
}
