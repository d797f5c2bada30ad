package org.charmest.data.internal.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.table.Ambiguity;
import org.charmest.explain.judge.Answer;
import org.hamcrest.Description;

/**
 * Judges tables that have ambiguous columns in each way that they can be read. The ambiguity
 * matters only if the answers differ. All such columns are taken to follow one convention.
 */
public record AmbiguousReadings(List<Ambiguity> ambiguities) {

  /** The answer that all readings give, or undecided if they differ. */
  public Answer decide(Function<Set<Spelling>, Answer> judge) {
    List<Answer> answers = Ambiguity.choices(ambiguities).stream().map(judge).toList();
    Answer first = answers.get(0);
    boolean agree =
        answers.stream()
            .allMatch(
                other ->
                    other.passes() == first.passes() && other.isMismatch() == first.isMismatch());
    return agree ? first : Answer.undecided(this::why);
  }

  /** Says which cells are ambiguous if that is why there is no match, and returns whether it is. */
  public boolean explain(Function<Set<Spelling>, Answer> judge, Description mismatch) {
    boolean matters =
        !ambiguities.isEmpty()
            && Ambiguity.choices(ambiguities).stream().map(judge).anyMatch(Answer::passes);
    if (matters) {
      mismatch.appendText(why());
    }
    return matters;
  }

  /** Names one ambiguous number and one ambiguous date, as one option settles all of its kind. */
  private String why() {
    Map<Spelling, String> firstOfEachKind = new LinkedHashMap<>();
    ambiguities.forEach(each -> firstOfEachKind.putIfAbsent(each.first(), each.message()));
    return String.join("; and ", firstOfEachKind.values());
  }
}
