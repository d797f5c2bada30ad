package org.charmest.test.report;

import static org.charmest.test.report.Event.Status.*;
import static org.charmest.test.report.Outcome.Kind.*;
import static org.charmest.test.report.Runs.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.charmest.test.internal.reporter.ReportEscapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class JUnitXmlTest {
  @TempDir Path folder;

  private String xml(List<Event> events) throws IOException {
    Path file = folder.resolve("results.xml");
    assertFalse(feed(Reporters.junitXml(file), events).wantsSuccessDetails());
    return Files.readString(file);
  }

  @Test
  void writesASuitePerCaseWithThrowsAsErrors() throws IOException {
    assertEquals(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuites tests="4" failures="1" errors="1" skipped="1" time="1.000">
          <testsuite name="Roster" tests="2" failures="1" errors="0" skipped="0" time="0.500" timestamp="2026-03-04T05:06:07">
            <testcase classname="Roster" name="loads" time="0.250"/>
            <testcase classname="Roster" name="has everyone" time="0.250">
              <failure message="large: r.size(): Expected: a value greater than &lt;38&gt; but: &lt;3&gt; was less than &lt;38&gt;" type="java.lang.AssertionError">FAILED Roster &gt; has everyone &gt; large (RosterTest.java:12)
          r.size()
          Expected: a value greater than &lt;38&gt;
               but: &lt;3&gt; was less than &lt;38&gt;</failure>
            </testcase>
          </testsuite>
          <testsuite name="Archive" tests="2" failures="0" errors="1" skipped="1" time="0.500" timestamp="2026-03-04T05:06:07">
            <testcase classname="Archive" name="opens" time="0.250">
              <error message="setup: java.io.IOException: gone" type="java.io.IOException">THREW Archive &gt; opens &gt; setup
          java.io.IOException: gone
            at A.b(A.java:3)</error>
            </testcase>
            <testcase classname="Archive" name="syncs" time="0.250">
              <skipped message="offline"/>
            </testcase>
          </testsuite>
        </testsuites>
        """,
        xml(mixed()));
  }

  @Test
  void losesNoFailureThatIsNestedLooseUnexplainedOrUnfinished() throws IOException {
    TestId outer = TestId.of("", "outer");
    TestId inner = outer.nested("", "inner");
    Thrown cause = new Thrown("Cause", "", "Cause");
    List<Event> events =
        List.of(
            START,
            new Event.TestStarted(outer),
            outcome(FAILURE, inner).message("one").thrown(cause).build(),
            outcome(SKIP, inner).message("not shown").build(),
            outcome(FAILURE, outer).message("two").build(),
            new Event.TestFinished(outer, FAILED, Duration.ofSeconds(1), new Event.Output("a", "")),
            new Event.TestFinished(
                inner, FAILED, Duration.ofSeconds(9), new Event.Output("b", "c")),
            Outcome.builder(FAILURE).message("loose").build(),
            finished(TestId.of("", "unexplained"), FAILED),
            new Event.TestStarted(TestId.of("", "hangs")),
            END);

    assertEquals(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuites tests="4" failures="4" errors="0" skipped="0" time="1.250">
          <testsuite name="(no test case)" tests="4" failures="4" errors="0" skipped="0" time="1.250" timestamp="2026-03-04T05:06:07">
            <testcase classname="(no test case)" name="outer" time="1.000">
              <failure message="one" type="java.lang.AssertionError">FAILED outer &gt; inner
          one
          Cause

        FAILED outer
          two</failure>
              <system-out>ab</system-out>
              <system-err>c</system-err>
            </testcase>
            <testcase classname="(no test case)" name="(outside any test)" time="0.000">
              <failure message="loose" type="java.lang.AssertionError">FAILED
          loose</failure>
            </testcase>
            <testcase classname="(no test case)" name="unexplained" time="0.250">
              <failure message="failed" type="java.lang.AssertionError"></failure>
            </testcase>
            <testcase classname="(no test case)" name="hangs" time="0.000">
              <failure message="the run ended before this test did" type="java.lang.AssertionError">FAILED hangs
          the run ended before this test did</failure>
            </testcase>
          </testsuite>
        </testsuites>
        """,
        xml(events));
  }

  @Test
  void markupAndWhiteSpaceComeBackFromAParser() throws Exception {
    String text = "<a href=\"x\">&amp;]]>\t\r\n😀'";
    TestId test = TestId.of("Case", text + "\0\udc00\uffff");
    Event end = new Event.TestFinished(test, PASSED, Duration.ZERO, new Event.Output(text, ""));

    Element entry =
        (Element) parse(xml(List.of(end, END))).getElementsByTagName("testcase").item(0);

    assertEquals(text + "\\u0000\\uDC00\\uFFFF", entry.getAttribute("name"));
    assertEquals(text, entry.getElementsByTagName("system-out").item(0).getTextContent());
  }

  @Test
  void everyCharIsEitherKeptOrSpeltOut() throws Exception {
    StringBuilder text = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    IntStream.rangeClosed(0, 0xFFFF)
        .forEach(
            c -> {
              boolean kept =
                  c == 9
                      || c == 10
                      || c == 13
                      || (c >= 0x20 && c < 0x7F)
                      || (c >= 0xA0 && c < 0xD800)
                      || (c >= 0xE000 && c < 0xFFFE);
              text.append((char) c).append(' ');
              expected.append(kept ? String.valueOf((char) c) : "\\u%04X".formatted(c)).append(' ');
            });
    String all = text.toString();

    Element root =
        parse(
            "<a b=\""
                + ReportEscapes.xmlAttribute(all)
                + "\">"
                + ReportEscapes.xmlContent(all)
                + "</a>");

    assertEquals(expected.toString(), root.getAttribute("b"));
    assertEquals(expected.toString(), root.getTextContent());
  }

  private static Element parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)))
        .getDocumentElement();
  }
}
