package org.hamcrest.internal.support;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.charmest.internal.equality.Equality;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsAnything;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a matching entry. A look-up by key is tried first where the map is known to have no
 * rules or side effects of its own. It can only prove a match: any key might equal the wanted one.
 */
public final class EntrySearch {
  private static final Class<?> IMMUTABLE_MAP = Map.of().getClass();

  private EntrySearch() {}

  /** Whether some entry matches. */
  public static boolean finds(Map<?, ?> map, Matcher<?> keyMatcher, Matcher<?> valueMatcher) {
    Object key = plainValueOf(keyMatcher);
    Class<?> type = map.getClass();
    Object alreadyTried = null;
    if (key != null
        && (type == HashMap.class || type == ConcurrentHashMap.class || type == IMMUTABLE_MAP)) {
      Object value = map.get(key);
      if (value != null || map.containsKey(key)) {
        if (valueMatcher.matches(value)) {
          return true;
        }
        alreadyTried = key;
      }
    } else if (key != null
        && type == LinkedHashMap.class
        && findsWithoutGet(map, key, valueMatcher)) {
      return true;
    }
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object candidate = entry.getKey();
      if (keyMatcher.matches(candidate)
          && !(alreadyTried != null && alreadyTried.equals(candidate))
          && valueMatcher.matches(entry.getValue())) {
        return true;
      }
    }
    return false;
  }

  /** {@code get} would reorder a linked map that is kept in order of access. */
  private static boolean findsWithoutGet(Map<?, ?> map, Object key, Matcher<?> valueMatcher) {
    if (valueMatcher.getClass() == IsAnything.class) {
      return map.containsKey(key);
    }
    Object value = plainValueOf(valueMatcher);
    return value != null && map.entrySet().contains(Map.entry(key, value));
  }

  private static @Nullable Object plainValueOf(Matcher<?> matcher) {
    Parts equalTo = Parts.ofEqualTo(matcher);
    return equalTo != null && Equality.isPlain(equalTo.value()) ? equalTo.value() : null;
  }
}
