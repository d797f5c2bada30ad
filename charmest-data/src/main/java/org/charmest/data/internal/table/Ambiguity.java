package org.charmest.data.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.charmest.data.internal.spelling.Spelling;

/**
 * Two spellings that both fit a column and read it differently, as for {@code 01/02/2024}.
 *
 * @param message names a cell, its two readings, and the option that settles them
 */
public record Ambiguity(Spelling first, Spelling second, String message) {

  /** Every way to choose one spelling for the ambiguous numbers and one for the ambiguous dates. */
  public static List<Set<Spelling>> choices(List<Ambiguity> ambiguities) {
    List<Set<Spelling>> choices = List.of(Set.of());
    for (Ambiguity ambiguity : ambiguities) {
      if (!choices.get(0).contains(ambiguity.first)) {
        choices =
            choices.stream()
                .flatMap(
                    chosen ->
                        Stream.of(plus(chosen, ambiguity.first), plus(chosen, ambiguity.second)))
                .toList();
      }
    }
    return choices;
  }

  private static Set<Spelling> plus(Set<Spelling> chosen, Spelling spelling) {
    Set<Spelling> more = new HashSet<>(chosen);
    more.add(spelling);
    return more;
  }
}
