package org.charmest.builtin.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.internal.equality.Equality;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a matching entry. A look-up by key is tried first where the map is known to have no
 * rules or side effects of its own. It can only prove a match: any key might equal the wanted one.
 */
public final class EntrySearch {
  private static final Class<?> IMMUTABLE_MAP = Map.of().getClass();

  private EntrySearch() {}

  /** Whether some entry matches. */
  public static Answer find(Map<?, ?> map, Matcher<?> keyMatcher, Matcher<?> valueMatcher) {
    Object key = plainValueOf(keyMatcher);
    Class<?> type = map.getClass();
    Answer any = Answer.ANY_OF_NOTHING;
    Object alreadyTried = null;
    if (key != null
        && (type == HashMap.class || type == ConcurrentHashMap.class || type == IMMUTABLE_MAP)) {
      Object value = map.get(key);
      if (value != null || map.containsKey(key)) {
        any = Answer.of(valueMatcher, value);
        alreadyTried = key;
      }
    } else if (key != null
        && type == LinkedHashMap.class
        && findsWithoutGet(map, key, valueMatcher)) {
      return Answer.MATCH;
    }
    return any.isMatch() ? any : scan(map, keyMatcher, valueMatcher, any, alreadyTried);
  }

  private static Answer scan(
      Map<?, ?> map,
      Matcher<?> keyMatcher,
      Matcher<?> valueMatcher,
      Answer soFar,
      @Nullable Object alreadyTried) {
    AssertionState state = AssertionState.current();
    Answer any = soFar;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Answer ofKey = Answer.of(state, keyMatcher, entry.getKey());
      if (!ofKey.isMismatch() && !(alreadyTried != null && alreadyTried.equals(entry.getKey()))) {
        Answer ofValue = Answer.of(state, valueMatcher, entry.getValue());
        // An entry is checked only if both its key and its value are.
        boolean halfChecked =
            ofKey.and(ofValue).passes() && (ofKey.isSkipped() || ofValue.isSkipped());
        any = any.or(halfChecked ? Answer.SKIPPED : ofKey.and(ofValue));
        if (any.isMatch()) {
          return any;
        }
      }
    }
    return any;
  }

  /** {@code get} would reorder a linked map that is kept in order of access. */
  private static boolean findsWithoutGet(Map<?, ?> map, Object key, Matcher<?> valueMatcher) {
    if (BuiltInKind.of(valueMatcher) == BuiltInKind.ANYTHING) {
      return map.containsKey(key);
    }
    Object value = plainValueOf(valueMatcher);
    return value != null && map.entrySet().contains(Map.entry(key, value));
  }

  private static @Nullable Object plainValueOf(Matcher<?> matcher) {
    MatcherParts equalTo = MatcherParts.ofEqualTo(matcher);
    return equalTo != null && Equality.isPlain(equalTo.value()) ? equalTo.value() : null;
  }
}
