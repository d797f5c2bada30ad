package org.hamcrest.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import org.hamcrest.Description;
import org.hamcrest.DiagnosingMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.internal.support.Expectations;
import org.hamcrest.internal.support.FailingParts;
import org.hamcrest.internal.support.SharedValue;
import org.jspecify.annotations.Nullable;

/** Matches what all of its parts match, and stops at the first that fails. */
public class AllOf<T extends @Nullable Object> extends DiagnosingMatcher<T> {
  // Two parts, the commonest case, are held in fields: the JIT then need not allocate anything.
  private final @Nullable Matcher<? super T> first;
  private final @Nullable Matcher<? super T> second;
  private final @Nullable Collection<Matcher<? super T>> many;

  /** Combines the parts. */
  @SafeVarargs
  public AllOf(Matcher<? super T>... matchers) {
    this(Expectations.listOf(matchers));
  }

  /** Combines the parts. */
  public AllOf(Iterable<Matcher<? super T>> matchers) {
    this.first = null;
    this.second = null;
    this.many = Expectations.rereadable(matchers);
  }

  private AllOf(Matcher<? super T> first, Matcher<? super T> second) {
    this.first = Expectations.orNullValue(first);
    this.second = Expectations.orNullValue(second);
    this.many = null;
  }

  private Collection<Matcher<? super T>> parts() {
    return many != null ? many : Arrays.asList(first, second);
  }

  @Override
  public boolean matches(@Nullable Object o, Description mismatch) {
    return SharedValue.isOne(o)
        ? SharedValue.ask(this, o, Expectations.wantText(mismatch), () -> allMatch(o, mismatch))
        : allMatch(o, mismatch);
  }

  private boolean allMatch(@Nullable Object value, Description mismatch) {
    if (first != null && second != null && !Expectations.wantText(mismatch)) {
      return first.matches(value) && second.matches(value);
    }
    for (Iterator<Matcher<? super T>> rest = parts().iterator(); rest.hasNext(); ) {
      Matcher<? super T> part = Expectations.orNullValue(rest.next());
      if (!part.matches(value)) {
        if (Expectations.wantText(mismatch)) {
          FailingParts.describeAll(part, rest, value, mismatch);
        }
        return false;
      }
    }
    return true;
  }

  @Override
  public void describeTo(Description description) {
    description.appendList("(", " and ", ")", Expectations.copyOf(parts()));
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Iterable<Matcher<? super T>> matchers) {
    return new AllOf<>(matchers);
  }

  /** Matches what all of the matchers match. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<T> allOf(Matcher<? super T>... matchers) {
    return new AllOf<>(matchers);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first, Matcher<? super T> second) {
    return new AllOf<T>(first, second);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first, Matcher<? super T> second, Matcher<? super T> third) {
    return new AllOf<T>(first, second, third);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth) {
    return new AllOf<T>(first, second, third, fourth);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth) {
    return new AllOf<T>(first, second, third, fourth, fifth);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth,
      Matcher<? super T> sixth) {
    return new AllOf<T>(first, second, third, fourth, fifth, sixth);
  }
}
