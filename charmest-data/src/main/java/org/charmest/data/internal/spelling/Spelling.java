package org.charmest.data.internal.spelling;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to write values of one type. */
@FunctionalInterface
public interface Spelling {

  /** The value that the whole text spells, or null if it spells none. */
  @Nullable Object read(String text);

  /**
   * False if the rival spelling of this type surely reads the text alike, which spares asking it.
   */
  default boolean isContested(String text) {
    return true;
  }

  /** Reads what any of the spellings can, except text that two of them read differently. */
  static Spelling unambiguous(List<? extends Spelling> spellings) {
    return text -> {
      Object found = null;
      for (Spelling spelling : spellings) {
        Object value = spelling.read(text);
        if (value != null && found != null && !value.equals(found)) {
          return null;
        }
        found = value == null ? found : value;
      }
      return found;
    };
  }
}
