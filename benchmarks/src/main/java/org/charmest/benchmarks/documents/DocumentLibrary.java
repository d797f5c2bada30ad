package org.charmest.benchmarks.documents;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.charmest.data.DataMatchers.equalToJson;
import static org.charmest.data.DataMatchers.equalToXml;
import static org.hamcrest.MatcherAssert.assertThat;

import net.javacrumbs.jsonunit.core.Option;
import org.charmest.benchmarks.Failures;
import org.charmest.benchmarks.Stopwatch;
import org.charmest.data.JsonMatcher;
import org.charmest.data.XmlMatcher;
import org.json.JSONException;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.DefaultNodeMatcher;
import org.xmlunit.diff.Diff;
import org.xmlunit.diff.ElementSelectors;

/** A library that compares documents, and the program that times one. */
public enum DocumentLibrary {
  CHARMEST("Charmest"),
  JSON_ASSERT("JSONassert"),
  JSON_UNIT("JsonUnit"),
  XML_UNIT("XMLUnit");

  private static final int RUNS = 12;
  private static final double ENOUGH_NANOS = 6e9;

  final String title;

  DocumentLibrary(String title) {
    this.title = title;
  }

  /** Takes a library's name and a workload's, and prints the nanoseconds of each run. */
  public static void main(String[] arguments) {
    DocumentLibrary library = valueOf(arguments[0]);
    DocumentWorkload workload = DocumentWorkload.valueOf(arguments[1]);
    String expected = workload.expected();
    String actual = workload.actual();
    Runnable assertion = () -> library.assertSame(workload, expected, actual);
    double spent = 0;
    for (int run = 0; run < RUNS && spent < ENOUGH_NANOS; run++) {
      double nanos =
          Stopwatch.median(1, workload.fails ? () -> Failures.messageOf(assertion) : assertion)
              .nanos();
      System.out.println(nanos);
      spent += nanos;
    }
  }

  boolean canRun(DocumentWorkload workload) {
    return this == CHARMEST || workload.json == (this != XML_UNIT);
  }

  private void assertSame(DocumentWorkload workload, String expected, String actual) {
    switch (this) {
      case CHARMEST -> charmest(workload, expected, actual);
      case JSON_ASSERT -> jsonAssert(workload.anyOrder, expected, actual);
      case JSON_UNIT -> jsonUnit(workload.anyOrder, expected, actual);
      case XML_UNIT -> xmlUnit(workload.anyOrder, expected, actual);
    }
  }

  private static void charmest(DocumentWorkload workload, String expected, String actual) {
    if (workload.json) {
      JsonMatcher matcher = equalToJson(expected);
      assertThat(actual, workload.anyOrder ? matcher.ignoringOrder() : matcher);
    } else {
      XmlMatcher matcher = equalToXml(expected);
      assertThat(actual, workload.anyOrder ? matcher.ignoringOrder() : matcher);
    }
  }

  private static void jsonAssert(boolean anyOrder, String expected, String actual) {
    try {
      JSONAssert.assertEquals(
          expected, actual, anyOrder ? JSONCompareMode.NON_EXTENSIBLE : JSONCompareMode.STRICT);
    } catch (JSONException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void jsonUnit(boolean anyOrder, String expected, String actual) {
    if (anyOrder) {
      assertThatJson(actual).when(Option.IGNORING_ARRAY_ORDER).isEqualTo(expected);
    } else {
      assertThatJson(actual).isEqualTo(expected);
    }
  }

  private static void xmlUnit(boolean anyOrder, String expected, String actual) {
    DiffBuilder builder =
        DiffBuilder.compare(expected)
            .withTest(actual)
            .ignoreElementContentWhitespace()
            .checkForSimilar();
    if (anyOrder) {
      builder.withNodeMatcher(new DefaultNodeMatcher(ElementSelectors.byNameAndAllAttributes));
    }
    Diff diff = builder.build();
    if (diff.hasDifferences()) {
      throw new AssertionError(diff.toString());
    }
  }
}
