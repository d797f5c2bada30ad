package org.charmest.matchers.xml;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.charmest.explain.Verdict;
import org.charmest.internal.xml.SafeXml;
import org.charmest.matchers.Checks;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class XmlMatchersTest {

  @Test
  void aPrefixCannotBeJudgedInADomWithoutNamespaces() throws Exception {
    Object dom =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader("<x:a xmlns:x='urn:x'/>")));
    Checks.undecided(dom, anyNodeAt("//x:a", Map.of("x", "urn:x"), anything()));
  }

  private static final String XML = "<a><b id='x'>1</b><b id='y'>2</b></a>";

  @Test
  void wellFormedness() {
    passes(XML, wellFormedXml());
    passes("\uFEFF<?xml version='1.0'?><a/>", wellFormedXml());
    fails("", wellFormedXml());
    fails("<a/><a/>", wellFormedXml());
    fails("<p:a/>", wellFormedXml());
    // The rest of the message is the JDK's, in the default language.
    String mismatch = Verdict.of("<a>\n<b></a>", wellFormedXml()).mismatch();
    assertTrue(mismatch.startsWith("could not be parsed at line 2, column 6: "), mismatch);
    passes(() -> wellFormedXml().matches("<a>"), printingToErr(""));
  }

  @Test
  void nothingExternalIsLoaded() {
    passes("<!DOCTYPE a SYSTEM 'file:/absent.dtd'><a/>", wellFormedXml());
    fails(
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'file:/absent.txt'>]><a>&e;</a>",
        wellFormedXml(),
        """
        Expected: well-formed XML
             but: could not be parsed: the external entity file:/absent.txt is never loaded
        """);
  }

  @Test
  void anyNode() throws Exception {
    passes(XML, anyNodeAt("/a/b", "2"));
    passes(XML, anyNodeAt("//@id", endsWith("y")));
    passes(XML, anyNodeAt("/", "12"));
    passes(SafeXml.parse(new InputSource(new StringReader(XML))), anyNodeAt("//b", "2"));
    passes(
        "<a xmlns='urn:x' xml:lang='en'/>",
        anyNodeAt("/x:a/@xml:lang", Map.of("x", "urn:x"), is("en")));
    fails(
        XML,
        anyNodeAt("/a/b", "3"),
        """
        Expected: XML with a node at /a/b whose text is "3"
             but: among the nodes at /a/b, mismatches were: [was "1", was "2"]

          looked at 2 items
        """);
    fails(
        XML,
        anyNodeAt("/a/c", anything()),
        """
        Expected: XML with a node at /a/c whose text is ANYTHING
             but: had no node at /a/c
        """);
    fails("<a>", anyNodeAt("/a", anything()));
    refuseNullAndWrongType(wellFormedXml(), anyNodeAt("/", anything()));
  }

  @Test
  void anXpathMustSelectNodes() {
    for (String xpath : List.of("/a[", "count(/a)", "/unknown:a")) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> anyNodeAt(xpath, "")).getMessage();
      assertTrue(message.startsWith(xpath + " is not an XPath that selects nodes: "), message);
    }
  }
}
