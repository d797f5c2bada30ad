package org.charmest.data;

import static org.charmest.data.Checks.differs;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.messageOf;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.Checks.undecided;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class XmlInputsAndOptionsTest {

  private static final String ORDER =
      "<o:order xmlns:o='urn:shop' xmlns='urn:items' o:id='7' xml:lang='en'><item n='1'>é</item></o:order>";

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsADomWhetherOrNotItsParserKnewNamespaces(boolean aware) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(aware);
    Document document =
        factory.newDocumentBuilder().parse(new InputSource(new StringReader(ORDER)));

    passes(document, equalToXml(ORDER));
    passes(ORDER, equalToXml(document.getDocumentElement()));
    passes(
        document.getDocumentElement().getFirstChild(),
        equalToXml("<item xmlns='urn:items' n='1'>é</item>"));
    differs(document, equalToXml(ORDER.replace("urn:items", "urn:other")));
    undecided(document.createTextNode("x"), equalToXml("<a/>"), "not XML");
  }

  @Test
  void readsBytesAndStreams() {
    byte[] bytes = ORDER.getBytes(StandardCharsets.UTF_16);
    passes(bytes, equalToXml(ORDER));
    passes(ORDER, equalToXml(new ByteArrayInputStream(bytes)).asWritten());
    assertTrue(
        messageOf(new StringReader("<a>1</a>"), equalToXml("<a>2</a>"))
            .contains("/a was \"1\", not \"2\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <a>~  <b>x</b></a>                       | /a/text() was unexpected
          <a><b>x~</b></a>                         | /a/b was "x\\n", not "x"
          <!DOCTYPE a SYSTEM 'a.dtd'><a><b>x</b></a> | /doctype() was unexpected
          """)
  void asWrittenCountsWhiteSpaceAndTheDoctype(String text, String mismatch) {
    String xml = text.replace('~', '\n');
    passes(xml, equalToXml("<a><b>x</b></a>"));
    fails(xml, equalToXml("<a><b>x</b></a>").asWritten(), mismatch);
    passes(xml, equalToXml(xml).asWritten());
  }

  @Test
  void everyPartOfTheDoctypeCounts() {
    List<String> doctypes =
        List.of(
            "a", "b", "a SYSTEM 'x'", "a SYSTEM 'y'", "a PUBLIC 'p' 'x'", "a [<!ENTITY e 'v'>]");
    for (String one : doctypes) {
      for (String other : doctypes) {
        assertEquals(
            one.equals(other),
            equalToXml("<!DOCTYPE " + one + "><a/>")
                .asWritten()
                .matches("<!DOCTYPE " + other + "><a/>"));
      }
    }
  }

  @Test
  void elementsMayComeInAnyOrderButTextsMayNot() {
    XmlMatcher matcher =
        equalToXml("<a><b n='1'><c/><d/></b><b n='2'/><b n='2'/></a>").ignoringOrder();
    passes("<a><b n='2'/><b n='1'><d/><c/></b><b n='2'/></a>", matcher);
    fails(
        "<a><b n='2'/><b n='1'><d/><c/></b><b n='3'/></a>",
        matcher,
        "/a/b[3]/@n was \"3\", not \"2\"");
    fails("<a><b n='2'/><b n='1'><d/><c/></b></a>", matcher, "/a/b[3] was missing");
    differs("<p>y<b/>x</p>", equalToXml("<p>x<b/>y</p>").ignoringOrder());
  }

  @Test
  void ignoresPathsAsFailuresPrintThem() {
    String actual =
        "<s:a xmlns:s='u' s:at='1' id='1'><s:b id='2'>x</s:b><s:b id='3'>y</s:b><s:ms>5</s:ms></s:a>";
    XmlMatcher matcher = equalToXml("<a xmlns='u' id='1'><b id='0'>x</b><b>z</b></a>");
    passes(actual, matcher.ignoring("/s:a/@s:at", "/a/b/@id", "/a/b[2]/text()", "//ms"));
    passes(actual, matcher.ignoring("//@*", "/a/*"));
    fails(
        actual, matcher.ignoring("//@*", "/a/b[1]", "/**/ms"), "/s:a/s:b[2] was \"y\", not \"z\"");
    passes("<p>x<t/>y</p>", equalToXml("<p>xy</p>").ignoring("//t"));
    passes("<a><lines/></a>", equalToXml("<a><lines/></a>").ignoring("/a/lines/line/@id"));
    refuses(
        () -> matcher.ignoring("/a/@at").matches(actual),
        "the ignored path /a/@at names nothing in the expected XML or in the actual one");
    refuses(() -> matcher.ignoring("//a"), "\"//a\" would ignore the whole document");
    refuses(
        () -> matcher.ignoring("/a/b[1]").ignoringOrder(),
        "with the order ignored, the path /a/b[1] cannot have a position");
    refuses(
        () -> matcher.ignoring("/a/b[@id='2']"),
        "\"/a/b[@id='2']\" is not a path to ignore; write /order/line[2]/@id, /order/*/text() or //created");
    refuses(
        () -> equalToXml("<a id='${id}'/>").where("id", is("1")).ignoring("//@id"),
        "${id} stands only where nothing is compared, so its matcher would never be asked");
  }

  @Test
  void aToleranceAppliesToTextsThatAreNumbers() {
    XmlMatcher matcher = equalToXml("<a n='1'><b>0.3</b><b>x</b></a>").within(0.1);
    passes("<a n='1.1'><b>0.4</b><b>x</b></a>", matcher);
    fails("<a n='1'><b>0.41</b><b>x</b></a>", matcher, "/a/b[1] was \"0.41\", not \"0.3\"");
    differs("<a n='1'><b>0.3</b><b>y</b></a>", matcher);
  }

  @Test
  void anAttributeInTheWrongNamespaceIsOneDifference() {
    fails(
        "<a xmlns:p='v' p:x='1'/>",
        equalToXml("<a xmlns:p='u' p:x='1'/>"),
        "/a/@p:x was in the namespace \"v\", not in the namespace \"u\"");
    fails(
        "<a x='1'/>",
        equalToXml("<a xmlns:p='u' p:x='1'/>"),
        "/a/@x was in no namespace, not in the namespace \"u\"");
  }
}
