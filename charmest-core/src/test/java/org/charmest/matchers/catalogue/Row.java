package org.charmest.matchers.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.hamcrest.Matcher;

/** One factory's matcher, and its answers on some values. */
final class Row {
  /** The four answers of a matcher. */
  enum Expected {
    MATCH,
    MISMATCH,
    UNDECIDED,
    SKIP;

    Expected negated() {
      return this == MATCH ? MISMATCH : this == MISMATCH ? MATCH : this;
    }
  }

  record Case(String kind, Matcher<?> matcher, Object value, Expected answer) {}

  /** No matcher is meant for this type. */
  private record Stranger() {}

  final String factory;
  private final Matcher<?> matcher;
  private final List<Case> cases = new ArrayList<>();
  private Expected onNull = Expected.UNDECIDED;
  private Expected onWrongType = Expected.UNDECIDED;

  /** Unless the row says otherwise, null and a wrong type must be undecided. */
  Row(String factory, Matcher<?> matcher) {
    this.factory = factory;
    this.matcher = matcher;
  }

  static Row row(String factory, Matcher<?> matcher, Object matching, Object mismatching) {
    return new Row(factory, matcher)
        .on(matching, Expected.MATCH)
        .on(mismatching, Expected.MISMATCH);
  }

  Row on(Object value, Expected answer) {
    cases.add(new Case("a proper value", matcher, value, answer));
    return this;
  }

  Row onNull(Expected answer) {
    onNull = answer;
    return this;
  }

  Row onWrongType(Expected answer) {
    onWrongType = answer;
    return this;
  }

  /** For a matcher that takes any object, and null. */
  Row onAnyOther(Expected answer) {
    return onNull(answer).onWrongType(answer);
  }

  /** Values that cannot be read, or that hold a part of a wrong type. */
  Row malformed(List<?> values) {
    values.forEach(value -> cases.add(new Case("malformed", matcher, value, Expected.UNDECIDED)));
    return this;
  }

  /** The same factory, given a name that names nothing in the value. */
  Row mistyped(Matcher<?> withTypo, Object value) {
    cases.add(new Case("a mistyped name", withTypo, value, Expected.UNDECIDED));
    return this;
  }

  List<Case> cases() {
    List<Case> all = new ArrayList<>(cases);
    all.add(new Case("null", matcher, null, onNull));
    all.add(new Case("a wrong type", matcher, new Stranger(), onWrongType));
    return all;
  }
}
