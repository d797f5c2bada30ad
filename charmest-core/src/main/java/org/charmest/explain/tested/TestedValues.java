package org.charmest.explain.tested;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.charmest.explain.Fact;
import org.charmest.internal.source.TestedArgument;
import org.jspecify.annotations.Nullable;

/**
 * The facts that say what was tested. Each method returns none where it is unsure.
 *
 * <p>This is all that the core knows of the agent. The agent has a private copy of the core, so it
 * hands over a function that takes our {@code Fact.class} and returns facts of that type.
 */
public final class TestedValues {
  private static final String RECORDER = "org.charmest.agent.record.Recorder";
  private static final String ATTACHMENT = "org.charmest.agent.explain.AssertionValues";

  /** Gives the facts of the assertion that this thread is in. Null without the agent. */
  private static final @Nullable Object AGENT = findAgent();

  private TestedValues() {}

  /**
   * What the failing {@code assertThat} on this thread tested. Ask only in order to show it: the
   * agent attaches to the error what nobody asked for.
   *
   * @param booleanForm whether the call is {@code assertThat(reason, condition)}
   */
  public static List<Fact> ofAssertThat(boolean booleanForm) {
    try {
      List<Fact> recorded = factsFrom(AGENT);
      if (!recorded.isEmpty()) {
        return recorded;
      }
      String text = TestedArgument.ofCaller(booleanForm).orElse(null);
      return text == null ? List.of() : List.of(new Fact.Detail("value of", text));
    } catch (RuntimeException | LinkageError | StackOverflowError unavailable) {
      return List.of(); // A security manager or a lesser platform must not hide the failure.
    }
  }

  /** The values inside the failing {@code expectThat} or {@code expectValue} on this thread. */
  public static List<Fact> ofExpectation() {
    return factsFrom(AGENT);
  }

  /** The facts that the agent attached to an error, as a suppressed throwable. */
  public static List<Fact> attachedTo(Throwable error) {
    List<Fact> facts = new ArrayList<>();
    for (Throwable suppressed : error.getSuppressed()) {
      if (isAttachment(suppressed)) {
        facts.addAll(factsFrom(suppressed));
      }
    }
    return facts;
  }

  /** Whether a suppressed throwable only carries the agent's facts. */
  public static boolean isAttachment(Throwable suppressed) {
    return suppressed.getClass().getName().equals(ATTACHMENT);
  }

  @SuppressWarnings("unchecked") // Both classes of the agent implement this very type.
  private static List<Fact> factsFrom(@Nullable Object source) {
    return source instanceof Function<?, ?>
        ? ((Function<Class<Fact>, List<Fact>>) source).apply(Fact.class)
        : List.of();
  }

  private static @Nullable Object findAgent() {
    try {
      return Class.forName(RECORDER, true, ClassLoader.getSystemClassLoader())
          .getField("CURRENT_FACTS")
          .get(null);
    } catch (ReflectiveOperationException | LinkageError | SecurityException absent) {
      return null;
    }
  }
}
