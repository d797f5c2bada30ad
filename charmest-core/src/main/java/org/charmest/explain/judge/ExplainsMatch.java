package org.charmest.explain.judge;

import java.util.function.Consumer;
import org.charmest.explain.Fact;

/** A matcher that can say what made it match, for the failure of its negation. */
public interface ExplainsMatch {

  /** Adds facts about a value that matched. */
  void explainMatch(Object value, Consumer<Fact> facts);
}
