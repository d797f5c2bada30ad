package org.charmest.data;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.data.internal.binding.AdaptedMatcher;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.document.ActualDocument;
import org.charmest.data.internal.document.DocumentReport;
import org.charmest.data.internal.input.RawInput;
import org.charmest.data.internal.xml.IgnoredNodes;
import org.charmest.data.internal.xml.XmlModel;
import org.charmest.data.internal.xml.XmlNode;
import org.charmest.data.internal.xml.XmlPath;
import org.charmest.data.internal.xml.XmlReader;
import org.charmest.data.internal.xml.XmlRules;
import org.charmest.explain.details.DetailRecorder;
import org.charmest.explain.details.ValuePair;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Place;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Matches XML that equals an expected document. Each option returns a new matcher.
 *
 * @see DataMatchers#equalToXml(String)
 */
public final class XmlMatcher extends BaseMatcher<Object> {

  private static final int PRINTED_LENGTH = 120;
  private static final int SCANNED_LENGTH = 10_000;
  private static final String LABEL = "expected XML";

  private final Object source;
  private final XmlNode.Element expected;
  private final String printed;
  private final XmlRules rules;
  private final ActualDocument document;

  private XmlMatcher(Object source, XmlNode.Element expected, String printed, XmlRules rules) {
    IgnoredNodes.refuseContradictions(expected, rules);
    this.source = source;
    this.expected = expected;
    this.printed = printed;
    this.rules = rules;
    this.document = XmlReader.actual(rules.asWritten());
  }

  static XmlMatcher of(Object xml) {
    Object source = XmlReader.keepExpected(Objects.requireNonNull(xml, "expected"));
    Placeholders.Finder finder = new Placeholders.Finder();
    XmlNode.Element tree = XmlReader.read(source, LABEL, finder, false);
    String printed =
        xml instanceof CharSequence || xml instanceof Path || xml instanceof File
            ? onOneLine(xml.toString())
            : tree.children().stream().map(XmlModel::describe).collect(Collectors.joining());
    return new XmlMatcher(source, tree, printed, XmlRules.of(finder.found()));
  }

  private static String onOneLine(String xml) {
    int scanned = Math.min(xml.length(), SCANNED_LENGTH);
    String start =
        xml.substring(0, scanned)
            .strip()
            .replaceAll("(?<![ \\t])[ \\t]*+[\\r\\n]\\s*+", " ")
            .replace("> <", "><");
    return Values.abridged(start + xml.substring(scanned), PRINTED_LENGTH);
  }

  /**
   * Lets a matcher judge each text or attribute that the expected XML gives as {@code ${name}}. A
   * name that it lacks is an error here, and one that is left unbound is an error when matching.
   *
   * <p>The matcher gets a {@code String}, unless it compares with numbers, as {@code
   * greaterThan(0)} does, and the text is a number.
   */
  public XmlMatcher where(String name, Matcher<?> matcher) {
    Matcher<?> forText = AdaptedMatcher.ofText(Objects.requireNonNull(matcher, "matcher"));
    return with(rules.with(rules.placeholders().with(name, forText)));
  }

  /** Makes all white space inside the root element count, and the DOCTYPE too. */
  public XmlMatcher asWritten() {
    Placeholders.Finder finder = new Placeholders.Finder();
    XmlNode.Element tree = XmlReader.read(source, LABEL, finder, true);
    Placeholders bound = rules.placeholders().movedTo(finder.found());
    return new XmlMatcher(source, tree, printed, rules.with(bound).written());
  }

  /** Lets the children of every element come in any order. The texts between them keep theirs. */
  public XmlMatcher ignoringOrder() {
    return with(rules.unordered());
  }

  /**
   * Leaves out what these paths name, in whichever document has it. They are written as in a
   * failure, such as {@code /order/line[2]/@id}, and may have {@code *} and {@code //}. An
   * element's name needs no prefix. Matching throws if a path names nothing in either document,
   * unless it leads into an empty element.
   */
  public XmlMatcher ignoring(String... paths) {
    return with(rules.ignoring(Stream.of(paths).map(XmlPath::new).toList()));
  }

  /** Compares texts and attributes that are numbers by value, and lets them differ by this much. */
  public XmlMatcher within(double absoluteTolerance) {
    return with(rules.within(absoluteTolerance));
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    XmlModel model = new XmlModel(rules);
    return document.matches(this, actual, tree -> model.decide(rootWith(tree)));
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description mismatch) {
    XmlModel model = new XmlModel(rules);
    document.describeMismatch(
        actual, mismatch, tree -> DocumentReport.explain(model, rootWith(tree), mismatch));
    if (actual instanceof CharSequence
        && source instanceof RawInput input
        && input.bytes() == null) {
      DetailRecorder.attachDocuments(
          actual,
          () ->
              ValuePair.ofTexts(input.text(bytes -> ""), actual.toString(), ValuePair.Format.TEXT));
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("XML equal to " + printed);
    rules.describeTo(description);
  }

  private Place rootWith(@Nullable Object actual) {
    return IgnoredNodes.rootWithout(
        rules.ignored(), expected, (XmlNode.Element) Objects.requireNonNull(actual));
  }

  private XmlMatcher with(XmlRules changed) {
    return new XmlMatcher(source, expected, printed, changed);
  }
}
