package org.charmest.data.internal.binding;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.data.internal.spelling.DateSpelling;
import org.charmest.data.internal.spelling.NumberSpelling;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.spelling.TimeSpelling;
import org.charmest.data.internal.table.CellType;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.internal.print.Values;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.collection.IsIn;
import org.hamcrest.core.Every;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/**
 * A user's matcher for a cell or for a whole column.
 *
 * <p>A file does not say whether {@code 9021} is a number or text. So a cell that differs from an
 * expected value only in that way is undecided, as {@code not} would otherwise pass on it.
 */
public final class CellValueMatcher extends BaseMatcher<@Nullable Object> {

  private static final Spelling PLAIN_VALUES =
      Spelling.unambiguous(
          List.<Spelling>of(
              NumberSpelling.POINT,
              DateSpelling.DAY_FIRST,
              DateSpelling.MONTH_FIRST,
              TimeSpelling::read,
              CellValueMatcher::readBoolean));

  private final Matcher<?> matcher;
  private final boolean wholeColumn;
  private final Set<Object> expected = new HashSet<>();
  private final Map<Object, String> spelledByExpected = new HashMap<>();
  private boolean expectsTypedValue;

  private CellValueMatcher(Matcher<?> given, boolean wholeColumn, AdaptedMatcher.Form form) {
    this.matcher = AdaptedMatcher.of(given, form);
    this.wholeColumn = wholeColumn;
    learnFrom(given);
  }

  /** For one cell. */
  public static CellValueMatcher of(Matcher<?> matcher) {
    return new CellValueMatcher(matcher, false, (value, numbers) -> numbers.adapt(value));
  }

  /** Equality as in a comparison of whole tables, so that an enum equals its name. */
  public static Matcher<?> equalTo(@Nullable Object expected) {
    Object comparable = CellValues.comparable(expected);
    return new CellValueMatcher(
        new IsEqual<@Nullable Object>(expected),
        false,
        (value, numbers) ->
            CellValues.areEqual(comparable, CellValues.comparable(value)) ? expected : value);
  }

  /** For the list of a column's values. */
  public static Matcher<?> ofColumn(Matcher<?> matcher) {
    return new CellValueMatcher(
        matcher,
        true,
        (values, numbers) -> numbers.adaptAll((List<?>) Objects.requireNonNull(values)));
  }

  /** Notes the values that the cell itself is compared with, and not a feature of it. */
  private void learnFrom(Matcher<?> part) {
    BuiltInKind kind = BuiltInKind.of(part);
    MatcherParts parts = MatcherParts.of(part);
    if (kind == BuiltInKind.EQUAL_TO || part instanceof IsIn<?>) {
      for (Object value : parts.values()) {
        (wholeColumn && value instanceof Collection<?> items ? items : Collections.singleton(value))
            .forEach(this::learn);
      }
    } else if (kind != BuiltInKind.SIZE
        && (kind != BuiltInKind.OTHER || (wholeColumn && isOfItems(part)))) {
      parts.matchers().forEach(this::learnFrom);
    }
  }

  private static boolean isOfItems(Matcher<?> part) {
    return part instanceof Every<?>
        || part.getClass().getPackageName().equals(IsIn.class.getPackageName());
  }

  private void learn(@Nullable Object value) {
    if (value == null) {
      return;
    }
    expected.add(keyOf(value));
    Object read = value instanceof String text ? PLAIN_VALUES.read(text) : null;
    if (read != null) {
      spelledByExpected.put(keyOf(read), (String) value);
    }
    expectsTypedValue |= !(value instanceof String);
  }

  private static @Nullable Boolean readBoolean(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> null;
    };
  }

  private static Object keyOf(Object value) {
    Object comparable = Objects.requireNonNullElse(CellValues.comparable(value), value);
    return comparable instanceof BigDecimal number ? number.stripTrailingZeros() : comparable;
  }

  @Override
  public boolean matches(@Nullable Object value) {
    String doubt = doubtAbout(value);
    return doubt == null ? matcher.matches(value) : Answer.undecided(() -> doubt).give();
  }

  @Override
  public void describeMismatch(@Nullable Object value, Description mismatch) {
    String doubt = doubtAbout(value);
    matcher.describeMismatch(value, mismatch);
    if (doubt != null && !Facts.of(mismatch).wanted()) {
      mismatch.appendText("; " + doubt);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(matcher);
  }

  /** Why the value cannot be told from an expected one, or null if it can. */
  public @Nullable String doubtAbout(@Nullable Object value) {
    if (spelledByExpected.isEmpty() && !expectsTypedValue) {
      return null;
    }
    for (Object cell :
        wholeColumn && value instanceof List<?> cells ? cells : Collections.singleton(value)) {
      if (cell == null || expected.contains(keyOf(cell))) {
        continue;
      }
      if (spelledByExpected.containsKey(keyOf(cell))) {
        return "the cell holds the "
            + CellType.of(cell)
            + " "
            + Wording.print(cell)
            + ", which was compared with the text "
            + Values.brief(spelledByExpected.get(keyOf(cell)))
            + "; withType(…, ColumnType.TEXT) reads a column as text";
      }
      Object read =
          expectsTypedValue && cell instanceof String text ? PLAIN_VALUES.read(text) : null;
      if (read != null && expected.contains(keyOf(read))) {
        return "the cell holds the text "
            + Values.brief(cell)
            + ", which was compared with a "
            + CellType.of(read)
            + "; withType(…, ColumnType.MIXED) reads each cell on its own";
      }
    }
    return null;
  }
}
