package org.charmest.matchers.object;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.PredicateMatcher;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;

/** Matchers of {@link Optional}. */
public final class Optionals {

  private Optionals() {}

  public static <T extends Optional<?>> Matcher<T> present(Object expected) {
    return DerivedMatcher.ofForm(
        Optional.class,
        "an Optional holding ",
        "its value ",
        optional ->
            optional.isPresent()
                ? Reading.of(optional.get())
                : Reading.absent(mismatch -> mismatch.appendText("was empty")),
        requireNonNull(expected, "an Optional never holds null"));
  }

  public static Matcher<Optional<?>> present() {
    return present(Matchers.anything("a value"));
  }

  public static Matcher<Optional<?>> absent() {
    return new PredicateMatcher<>("an empty Optional", optional -> !optional.isPresent());
  }
}
