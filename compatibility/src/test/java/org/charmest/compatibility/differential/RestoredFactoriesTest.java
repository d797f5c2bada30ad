package org.charmest.compatibility.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.compatibility.RealHamcrest;
import org.charmest.compatibility.differential.Values.Bean;
import org.charmest.compatibility.twice.MatcherCalls;
import org.hamcrest.Matcher;
import org.hamcrest.text.IsEqualIgnoringWhiteSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The factories that only Hamcrest 1.3 has are compared with 1.3. */
class RestoredFactoriesTest {
  private static final Side OLD = RealHamcrest.V1_3.twinOf(MatcherCalls.INSTANCE, Side.class);
  private static final Bean BEAN = new Bean("a", 1);
  private static final List<Object> VALUES =
      List.of(
          1,
          List.of(1),
          List.of(1, 1),
          new Object[] {2, 1},
          new Object[] {BEAN},
          BEAN,
          new Bean("a", 1),
          new Bean("b", 1),
          " a\tb ",
          "ab");

  static List<Method> restored() {
    Set<String> kept = Factories.ALL.stream().map(Object::toString).collect(Collectors.toSet());
    return RealHamcrest.V1_3.api().stream()
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(
            each ->
                Modifier.isPublic(each.getModifiers()) && Modifier.isStatic(each.getModifiers()))
        .filter(each -> Matcher.class.isAssignableFrom(RealHamcrest.ours(each.getReturnType())))
        .filter(each -> !kept.contains(each.toString()) && !each.getName().equals("is"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("restored")
  void givesTheOldVerdictsWhicheverOfItsPartsMatch(Method old) throws Exception {
    Set<Boolean> seen = new HashSet<>();
    for (int matching = 0; matching < 1 << old.getParameterCount(); matching++) {
      Behaviour theirs = call(old, OLD, matching);
      Behaviour ours = call((Method) Factories.ours(old), Reference.OURS, matching);
      for (Object value : VALUES) {
        assertEquals(theirs.matches(value), ours.matches(value), theirs.description());
        seen.add(ours.matches(value));
      }
    }
    assertEquals(Set.of(true, false), seen);
  }

  @Test
  @SuppressWarnings("deprecation")
  void ignoringWhiteSpaceNoLongerIgnoresCase() throws Exception {
    Class<?> old = RealHamcrest.V1_3.twinOf(IsEqualIgnoringWhiteSpace.class);

    assertTrue(OLD.behaviourOf(old.getConstructor(String.class).newInstance("a")).matches("A"));
    assertFalse(new IsEqualIgnoringWhiteSpace("a").matches("A"));
  }

  /** Each bit of {@code matching} says whether one of the inner matchers accepts the value 1. */
  private static Behaviour call(Method factory, Side side, int matching) throws Exception {
    Object[] arguments = new Object[factory.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          switch (factory.getParameterTypes()[i].getSimpleName()) {
            case "Matcher" -> side.equalTo(matching >> i & 1);
            case "String" -> "a b";
            default -> BEAN;
          };
    }
    return side.behaviourOf(factory.invoke(null, arguments));
  }
}
