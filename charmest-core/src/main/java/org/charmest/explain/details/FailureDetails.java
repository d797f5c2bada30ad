package org.charmest.explain.details;

import java.util.IdentityHashMap;
import java.util.List;
import org.charmest.explain.Fact;
import org.jspecify.annotations.Nullable;

/**
 * A failure in full. It holds only text and numbers, so it keeps no user's value alive.
 *
 * @param wording the matcher's own words, or null where they only say that the values are unequal
 * @param compared the two values that were compared, if there are two
 * @param plots plots of the compared values
 * @param facts the matcher's facts, with room for many more than a message has
 * @param attachments what belongs to single facts at any depth, by identity
 */
public record FailureDetails(
    @Nullable Wording wording,
    @Nullable ValuePair compared,
    List<NumberPlot> plots,
    List<Fact> facts,
    IdentityHashMap<Fact, Attachment> attachments) {

  /**
   * The whole texts of a failure.
   *
   * @param expected the matcher's description
   * @param mismatch the mismatch text
   * @param repeatsActual whether the mismatch text is only "was" and the value
   * @param actual the value, or empty where it is code
   * @param isText whether the value is a string, which then stands as it is
   */
  public record Wording(
      String expected, String mismatch, boolean repeatsActual, String actual, boolean isText) {}

  /**
   * What lies behind one fact.
   *
   * @param texts the whole texts of which the fact shows a part
   * @param plots plots of the numbers of which it lists some
   */
  public record Attachment(@Nullable ValuePair texts, List<NumberPlot> plots) {}
}
