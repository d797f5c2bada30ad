package org.charmest.matchers.object;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;

/** Matchers of {@link Optional}, {@link OptionalInt} and its kin. */
public final class Optionals {
  private Optionals() {}

  public static <T> Matcher<T> present(Object expected) {
    return DerivedMatcher.ofForm(
        Object.class,
        "an Optional holding ",
        "its value ",
        Optionals::read,
        requireNonNull(expected, "an Optional never holds null"));
  }

  public static <T> Matcher<T> present() {
    return present(Matchers.anything("a value"));
  }

  public static <T> Matcher<T> absent() {
    return new TypedMatcher<>(Object.class) {
      @Override
      protected boolean matchesSafely(T item) {
        return read(item) instanceof Reading.Refusal none && (none.certain() || cannotJudge(item));
      }

      @Override
      protected void describeMismatchSafely(T item, Description mismatch) {
        if (read(item) instanceof Reading.Refusal none) {
          none.reason().accept(mismatch);
        } else {
          mismatch.appendText("was ").appendValue(item);
        }
      }

      @Override
      public void describeTo(Description description) {
        description.appendText("an empty Optional");
      }
    };
  }

  private static Reading read(Object item) {
    Object value;
    if (item instanceof Optional<?> optional) {
      value = optional.orElse(null);
    } else if (item instanceof OptionalInt optional) {
      value = optional.isPresent() ? optional.getAsInt() : null;
    } else if (item instanceof OptionalLong optional) {
      value = optional.isPresent() ? optional.getAsLong() : null;
    } else if (item instanceof OptionalDouble optional) {
      value = optional.isPresent() ? optional.getAsDouble() : null;
    } else {
      return Reading.unreadable(mismatch -> TypedMatcher.describeWrongType(item, mismatch));
    }
    return value == null
        ? Reading.absent(mismatch -> mismatch.appendText("was empty"))
        : Reading.of(value);
  }
}
