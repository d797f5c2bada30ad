package org.charmest.data.internal.xml;

import java.util.List;
import java.util.stream.Stream;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;

/** The options of an XML comparison. */
public record XmlRules(
    Placeholders placeholders,
    boolean asWritten,
    boolean anyOrder,
    List<XmlPath> ignored,
    Tolerance tolerance) {

  /** The rules with no option set. */
  public static XmlRules of(Placeholders placeholders) {
    return new XmlRules(placeholders, false, false, List.of(), Tolerance.NONE);
  }

  /** These rules with other placeholders. */
  public XmlRules with(Placeholders bound) {
    return new XmlRules(bound, asWritten, anyOrder, ignored, tolerance);
  }

  /** These rules with all white space and the DOCTYPE counting. */
  public XmlRules written() {
    return new XmlRules(placeholders, true, anyOrder, ignored, tolerance);
  }

  /** These rules with elements in any order. */
  public XmlRules unordered() {
    return new XmlRules(placeholders, asWritten, true, ignored, tolerance);
  }

  /** These rules with more ignored paths. */
  public XmlRules ignoring(List<XmlPath> paths) {
    return new XmlRules(
        placeholders,
        asWritten,
        anyOrder,
        Stream.concat(ignored.stream(), paths.stream()).toList(),
        tolerance);
  }

  /** These rules with another tolerance. */
  public XmlRules within(double bound) {
    return new XmlRules(placeholders, asWritten, anyOrder, ignored, tolerance.withAbsolute(bound));
  }

  /** Appends a clause for each option. */
  public void describeTo(Description description) {
    placeholders.describeTo(description);
    description
        .appendText(ignored.isEmpty() ? "" : ", ignoring " + Values.brief(ignored))
        .appendText(anyOrder ? ", ignoring element order" : "")
        .appendText(tolerance.isNone() ? "" : ", within " + tolerance)
        .appendText(asWritten ? ", as written" : "");
  }
}
