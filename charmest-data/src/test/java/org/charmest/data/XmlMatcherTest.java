package org.charmest.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.charmest.data.Checks.explains;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.DataMatchers.equalToXml;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlMatcherTest {

  private static final String KINDS =
      "XML: text, a file, bytes, a stream, or a DOM document or element";

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <p:a xmlns:p='u' p:x='1' y='2'/>    | <a xmlns='u' xmlns:q='u' y='2' q:x='1'/> |
          <a>~  <b>~ x~</b> <!-- c -->~</a>   | <a><b>x</b></a>        |
          <a>x<!-- c --><![CDATA[<]]></a>     | <a>x&#60;</a>          |
          <a>~</a>                            | <a/>                   |
          <a>x~  <b/></a>                     | <a>x <b/></a>          |
          <a>x~<b/></a>                       | <a>x<b/></a>           | /a/text() was "x ", not "x"
          <a>x<b/> <c/></a>                   | <a>x<b/><c/></a>       | /a/text()[2] was unexpected
          <a> x</a>                           | <a>x</a>               | /a was " x", not "x"
          <a> </a>                            | <a/>                   | /a was " ", not ""
          <a><![CDATA[~]]></a>                | <a/>                   | /a was "\\n", not ""
          <a xml:space='preserve'><b>~</b></a>| <a xml:space='preserve'><b/></a> | /a/b was "\\n", not ""
          <a>1.0</a>                          | <a>1</a>               | /a was "1.0", not "1"
          <p:a xmlns:p='v'/>                  | <p:a xmlns:p='u'/>     | /p:a was <{v}a/>, not <{u}a/>
          <a x='1'/>                          | <a/>                   | /a/@x was unexpected
          <a><b/><c/><b x='1'/></a>           | <a><b/><c/><b x='2'/></a> | /a/b[2]/@x was "1", not "2"
          <a><c/></a>                         | <a><b/><c/></a>        | /a/b was missing
          <a><c/><b/></a>                     | <a><b/><c/></a>        | /a had the same items in a different order
          <?p 1?><a/>                         | <?q 1?><a/>            | /processing-instruction() was <?p "1"?>, not <?q "1"?>
          <a>${x}</a>                         | <a>$${x}</a>           |
          <!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;&amp;</a> | <a>x&amp;</a> |
          """)
  void comparesWhatCounts(String actual, String expected, String mismatch) {
    if (mismatch == null) {
      passes(actual.replace('~', '\n'), equalToXml(expected));
    } else {
      fails(actual.replace('~', '\n'), equalToXml(expected), mismatch);
    }
  }

  @Test
  void thePrefixInATypeNameDoesNotCount() {
    String typed =
        "<a xmlns:i='http://www.w3.org/2001/XMLSchema-instance' xmlns:%s='%s' i:type='%1$s:T'/>";
    passes(typed.formatted("p", "u"), equalToXml(typed.formatted("q", "u")));
    fails(
        typed.formatted("p", "v"),
        equalToXml(typed.formatted("p", "u")),
        "/a/@i:type was \"{v}T\", not \"{u}T\"");
  }

  @Test
  void givesAnXPathForEachDifference() {
    explains(
        "<order id='0'><line>mug</line><line>pan</line><note kind='gift'>Hi</note></order>",
        equalToXml(
                """
                <order id="${id}" paid="yes">
                  <line>mug</line>
                  <line>pot</line>
                </order>
                """)
            .where("id", greaterThan(0)),
        """
        Expected: XML equal to <order id="${id}" paid="yes"><line>mug</line><line>pot</line></order>, where ${id} is a value greater than <0>
             but: /order/@paid was missing (and 3 more differences)

          at /order/@paid
            missing: "yes"
          at /order/@id
            expected: a value greater than <0>
            but     : <0> was equal to <0>
          at /order/line[2]
            expected: "pot"
            but was : "pan"
          at /order/note
            unexpected: <note …>"Hi"</note>
        """);
  }

  @Test
  void aPlaceholderGetsTextUnlessItsMatcherComparesNumbers() {
    XmlMatcher x = equalToXml("<a>${x}</a>");
    passes("<a>123</a>", x.where("x", is("123")));
    passes("<a>123</a>", x.where("x", hasLength(3)));
    passes("<a>1.50</a>", x.where("x", closeTo(1, 5)));
    passes("<a>007</a>", x.where("x", lessThan(10)));
    passes("<a>+4930123456.</a>", x.where("x", is(4930123456L)));
    passes("<a/>", x.where("x", emptyString()));
    fails("<a>5</a>", x.where("x", not(greaterThan(0))), "/a was \"5\", which does not match ${x}");
    fails("<a>1,234</a>", x.where("x", is(1234)), "/a was \"1,234\", which does not match ${x}");
    fails("<a><b/></a>", x.where("x", anything()), "/a/b was <b/>, not ${x}");
    refuses(
        () -> x.matches("<a/>"),
        "${x} is not bound; add .where(\"x\", matcher), or write $${x} for the text itself");
  }

  @Test
  void loadsNothingExternal() throws IOException {
    String secret = Files.writeString(dir.resolve("secret.txt"), "secret").toUri().toString();
    String dtd =
        Files.writeString(dir.resolve("a.dtd"), "<!ENTITY e 'secret'><!ATTLIST a x CDATA '1'>")
            .toUri()
            .toString();
    String doctype = "<!DOCTYPE a SYSTEM '" + dtd + "'>\n";
    String dropped =
        "could not read XML text, line 2: the entity &e; needs the external DTD, which is never loaded";

    fails(
        "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret + "'>]><a>&e;</a>",
        equalToXml("<a>secret</a>"),
        "could not read XML text: the external entity " + secret + " is never loaded");
    passes(doctype + "<a><!-- &e; --><![CDATA[&e;]]></a>", equalToXml("<a>&amp;e;</a>"));
    fails(doctype + "<a>&e;</a>", equalToXml("<a/>"), dropped);
    fails(doctype + "<a y='&e;'/>", equalToXml("<a y=''/>"), dropped);
    Path wide = Files.writeString(dir.resolve("a.xml"), doctype + "<a>&e;</a>", UTF_16);
    fails(wide, equalToXml("<a/>"), dropped.replace("XML text", wide.toString()));
  }

  @Test
  void readsFilesInTheirDeclaredEncoding() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("a.xml"),
            "<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>",
            ISO_8859_1);
    passes(file, equalToXml("\uFEFF<a>é</a>"));
    passes("<a>é</a>", equalToXml(file));
    fails(null, equalToXml(file), "was null, not " + KINDS);
    fails(1, equalToXml(file), "was 1, not " + KINDS);
  }

  @Test
  void malformedOrTooDeepXmlIsRefusedWithItsPlace() {
    // The JDK words the cause, in the default language.
    assertRefusedAt("<a>\n<b></a>", "expected XML, line 2, column 6: ");
    assertRefusedAt("<a>".repeat(1_001), "expected XML, line 1, column 3003: ");
    String deepest = "<a>".repeat(1_000) + "</a>".repeat(1_000);
    passes(deepest, equalToXml(deepest));
  }

  @Test
  void theLimitOnEntitiesSparesPlainEscapes() {
    passes(
        "<a>" + "&amp;".repeat(150_000) + "</a>",
        equalToXml("<a>" + "&#38;".repeat(150_000) + "</a>"));
  }

  private static void assertRefusedAt(String xml, String place) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> equalToXml(xml)).getMessage();
    assertTrue(message.startsWith(place), message);
    fails(xml, equalToXml("<a/>"), message.replace("expected XML", "could not read XML text"));
  }
}
