package org.hamcrest;

import static org.hamcrest.Matchers.anything;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.equalToIgnoringWhiteSpace;
import static org.hamcrest.Matchers.isEmptyOrNullString;
import static org.hamcrest.Matchers.isEmptyString;
import static org.hamcrest.Matchers.isIn;
import static org.hamcrest.Matchers.isOneOf;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hamcrest.core.AllOf;
import org.hamcrest.core.AnyOf;
import org.hamcrest.core.CombinableMatcher;
import org.hamcrest.core.DescribedAs;
import org.hamcrest.core.Every;
import org.hamcrest.core.Is;
import org.hamcrest.core.IsAnything;
import org.hamcrest.core.IsEqual;
import org.hamcrest.core.IsInstanceOf;
import org.hamcrest.core.IsIterableContaining;
import org.hamcrest.core.IsNot;
import org.hamcrest.core.IsNull;
import org.hamcrest.core.IsSame;
import org.hamcrest.core.StringContains;
import org.hamcrest.core.StringEndsWith;
import org.hamcrest.core.StringStartsWith;
import org.hamcrest.text.IsEqualIgnoringWhiteSpace;
import org.junit.jupiter.api.Test;

/** The facades only forward, so each factory must give what its namesake elsewhere gives. */
class FacadesTest {
  private static final List<Class<?>> HOMES =
      List.of(
          AllOf.class,
          AnyOf.class,
          CombinableMatcher.class,
          DescribedAs.class,
          Every.class,
          Is.class,
          IsAnything.class,
          IsEqual.class,
          IsInstanceOf.class,
          IsIterableContaining.class,
          IsNot.class,
          IsNull.class,
          IsSame.class,
          StringContains.class,
          StringEndsWith.class,
          StringStartsWith.class);

  @Test
  void coreMatchersAgreeWithMatchersAndWithTheirHomes() throws ReflectiveOperationException {
    List<Method> factories =
        Stream.of(CoreMatchers.class.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .toList();
    assertTrue(factories.size() > 40);
    for (Method factory : factories) {
      String text = describe(factory);
      assertEquals(
          text,
          describe(Matchers.class.getMethod(factory.getName(), factory.getParameterTypes())),
          factory.toString());
      List<Method> homes =
          HOMES.stream()
              .flatMap(home -> Stream.of(home.getDeclaredMethods()))
              .filter(
                  method ->
                      method.getName().equals(factory.getName())
                          && Arrays.equals(method.getParameterTypes(), factory.getParameterTypes()))
              .toList();
      assertEquals(text, describe(homes.get(0)), factory.toString());
    }
  }

  @Test
  @SuppressWarnings("deprecation")
  void oldNamesMeanTheSame() {
    for (Matcher<?> matcher : List.of(isIn(List.of(1)), isIn(new Integer[] {1}), isOneOf(1))) {
      trial(matcher, "one of {<1>}").accepts(1).rejectsNullAndWrongType();
    }
    trial(isEmptyString(), "an empty string").accepts("").rejectsNullAndWrongType();
    trial(isEmptyOrNullString(), "(null or an empty string)")
        .accepts(null)
        .rejects("a", "was \"a\"");
    for (Matcher<?> matcher :
        List.of(
            equalToIgnoringWhiteSpace("a"),
            IsEqualIgnoringWhiteSpace.equalToIgnoringWhiteSpace("a"))) {
      trial(matcher, "a string equal to \"a\" compressing white space")
          .accepts(" a")
          .rejects("b", "was \"b\"");
    }
    assertEquals("a b", new IsEqualIgnoringWhiteSpace("").stripSpace(" a  b "));
  }

  private static String describe(Method factory) throws ReflectiveOperationException {
    Class<?>[] types = factory.getParameterTypes();
    Object made =
        factory.invoke(
            null, IntStream.range(0, types.length).mapToObj(i -> argument(types[i], i)).toArray());
    if (made instanceof CombinableMatcher.CombinableBothMatcher<?> both) {
      return both.and(anything()).toString();
    }
    return made instanceof CombinableMatcher.CombinableEitherMatcher<?> either
        ? either.or(anything()).toString()
        : made.toString();
  }

  private static Object argument(Class<?> type, int position) {
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), 1);
      Array.set(array, 0, argument(type.getComponentType(), position));
      return array;
    }
    return Map.<Class<?>, Object>of(
            Matcher.class,
            equalTo(position),
            Iterable.class,
            List.of(equalTo(position)),
            Class.class,
            String.class)
        .getOrDefault(type, "text");
  }
}
