package org.charmest.data.internal.spelling;

import java.util.Locale;
import java.util.Set;

/** The texts that programs write in place of a missing value. */
public final class MissingMarks {

  /** How SAS, Stata and JMP write a missing number. */
  public static final String DOT = ".";

  private static final Set<String> ALL =
      Set.of(
          DOT, "-", "?", "n/a", "na", "nan", "null", "none", "\\n", "#n/a", "#div/0!", "#value!",
          "#ref!", "#num!", "#name?", "#null!");

  private MissingMarks() {}

  /** Whether the text is one of them, in any letter case. */
  public static boolean contains(String text) {
    return ALL.contains(text.toLowerCase(Locale.ROOT));
  }
}
