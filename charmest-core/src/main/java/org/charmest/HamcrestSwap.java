package org.charmest;

import java.util.Arrays;
import org.charmest.internal.shadowing.Shadowing;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.hamcrest.core.CombinableMatcher;

/** Checks that Charmest, and not a Hamcrest jar, supplies the {@code org.hamcrest} classes. */
public final class HamcrestSwap {
  private HamcrestSwap() {}

  /**
   * Fails if Hamcrest's classes are still in use, and says what to change. Call it from one test.
   *
   * <pre>{@code
   * HamcrestSwap.verify();
   * }</pre>
   *
   * @throws AssertionError if another jar's {@code org.hamcrest} classes come first
   */
  public static void verify() {
    String problem = Shadowing.problem();
    if (problem != null) {
      throw new AssertionError(problem);
    }
    if (!givesCorrectedVerdicts()) {
      throw new AssertionError(
          "Charmest: Hamcrest's own classes are in use, so its verdicts and messages apply."
              + " Remove Hamcrest from the dependencies that were packed together with charmest-core.");
    }
  }

  /** In an APK or a merged jar all classes have one location, so only behaviour can tell. */
  private static boolean givesCorrectedVerdicts() {
    try {
      // One matcher from each of Hamcrest 1.3's two jars.
      Matcher<Object> orNull = CombinableMatcher.either(Matchers.nullValue()).or(Matchers.is(1));
      Matcher<Iterable<? extends Integer>> paired =
          Matchers.containsInAnyOrder(Matchers.greaterThan(0), Matchers.greaterThan(3));
      return orNull.matches(null) && paired.matches(Arrays.asList(5, 1));
    } catch (LinkageError olderHamcrest) {
      return false;
    }
  }
}
