package org.hamcrest.internal.support;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.charmest.Code;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.scope.Scope;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Lets the parts of {@code allOf} or {@code anyOf} share one run of code, or one reading of items.
 */
public final class SharedValue {
  private SharedValue() {}

  /** Whether the parts must be asked about this value through {@link #ask}. */
  public static boolean isOne(@Nullable Object value) {
    // Ruling out an interface is slow, so the commonest values leave first.
    return !Equality.isPlain(value) && (value instanceof Code || Scope.isNeededFor(value));
  }

  /** Asks the parts of a combination within a scope, which is opened if the caller has none. */
  public static boolean ask(
      Matcher<?> combination, @Nullable Object value, boolean explaining, BooleanSupplier parts) {
    if (!Scope.isOpen()) {
      return Scope.around(
          () -> {
            if (explaining && value instanceof Code) {
              Scope.beginExplaining();
            }
            return ask(combination, value, explaining, parts);
          });
    }
    if (value instanceof Code code) {
      combinationsJudging(code).add(combination);
    }
    return parts.getAsBoolean();
  }

  /** The combinations that have been asked about this code in this assertion. */
  public static Set<Matcher<?>> combinationsJudging(Code code) {
    return Scope.once(
        SharedValue.class, code, () -> Collections.newSetFromMap(new IdentityHashMap<>()));
  }
}
