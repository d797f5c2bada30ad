package org.charmest.data;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.charmest.data.internal.document.DocumentReport;
import org.charmest.data.internal.document.Placeholders;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.value.NumberAdapter;
import org.charmest.data.internal.value.NumberClass;
import org.charmest.data.internal.value.NumberSpelling;
import org.charmest.data.internal.xml.XmlModel;
import org.charmest.data.internal.xml.XmlNode;
import org.charmest.data.internal.xml.XmlReader;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Comparison;
import org.charmest.internal.structure.Place;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Matches XML, given as text or a {@code Path}, that equals an expected document.
 *
 * @see DataMatchers#equalToXml(String)
 */
public final class XmlMatcher extends BaseMatcher<Object> {

  private static final int PRINTED_LENGTH = 120;

  /** As XML Schema writes numbers: perhaps with leading zeros, never with thousands separators. */
  private static final Pattern SCHEMA_NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");

  private final XmlNode expected;
  private final String printed;
  private final Placeholders placeholders;

  private XmlMatcher(XmlNode expected, String printed, Placeholders placeholders) {
    this.expected = expected;
    this.printed = printed;
    this.placeholders = placeholders;
  }

  static XmlMatcher of(Object xml) {
    Placeholders.Finder finder = new Placeholders.Finder();
    XmlNode tree = XmlReader.read(Objects.requireNonNull(xml, "expected"), "expected XML", finder);
    String oneLine =
        xml.toString()
            .strip()
            .replaceAll("(?<![ \\t])[ \\t]*+[\\r\\n]\\s*+", " ")
            .replace("> <", "><");
    return new XmlMatcher(tree, Values.abridged(oneLine, PRINTED_LENGTH), finder.found());
  }

  /**
   * Returns a matcher in which {@code matcher} judges each text or attribute that the expected XML
   * gives as {@code ${name}}. A name that it lacks is an error here, and one that is left unbound
   * is an error when matching.
   *
   * <p>The matcher gets a {@code String}, unless it compares with numbers, as {@code
   * greaterThan(0)} does, and the text is a number.
   */
  public XmlMatcher where(String name, Matcher<?> matcher) {
    NumberAdapter numbers = new NumberAdapter(Objects.requireNonNull(matcher, "matcher"));
    boolean numeric = numbers.judgesNumbers();
    Placeholders.Binding binding =
        new Placeholders.Binding(
            matcher, text -> numeric ? asNumber(String.valueOf(text), numbers) : text);
    return new XmlMatcher(expected, printed, placeholders.with(name, binding));
  }

  private static @Nullable Object asNumber(String text, NumberAdapter numbers) {
    String digits = text.strip();
    if (digits.length() > NumberSpelling.MAX_LENGTH || !SCHEMA_NUMBER.matcher(digits).matches()) {
      return text;
    }
    BigDecimal number = new BigDecimal(digits);
    return numbers.adapt(NumberClass.of(number).convert(number));
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    Place root = rootWith(actual, Description.NONE);
    return root != null && Comparison.same(new XmlModel(placeholders), root);
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description mismatch) {
    Place root = rootWith(actual, mismatch);
    if (root != null) {
      DocumentReport.explain(new XmlModel(placeholders), root, mismatch);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("XML equal to " + printed);
    placeholders.describeTo(description);
  }

  /** Both documents, or null after saying why the actual one cannot be read. */
  private @Nullable Place rootWith(@Nullable Object actual, Description mismatch) {
    placeholders.requireAllBound();
    if (!(actual instanceof CharSequence || actual instanceof Path)) {
      mismatch.appendText("was " + Values.brief(actual) + ", not XML text or a Path");
      return null;
    }
    try {
      return Place.root(expected, XmlReader.read(actual, "XML text", text -> text), List.of());
    } catch (BadInputException e) {
      DocumentReport.explainUnreadable(e, actual, mismatch);
      return null;
    }
  }
}
