package org.hamcrest.xml;

import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasXPath;
import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Failures.factsOf;
import static org.hamcrest.testing.Failures.failureOf;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.Iterator;
import java.util.List;
import javax.xml.namespace.NamespaceContext;
import org.charmest.internal.xml.SafeXml;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

class HasXPathTest {
  @Test
  void aNodeExists() throws Exception {
    trial(hasXPath("/a/b"), "an XML document with XPath /a/b ")
        .accepts(xml("<a><b/></a>"))
        .rejects(xml("<a/>"), "xpath returned no results.")
        .rejectsNullAndWrongType();
  }

  @Test
  void theFirstNodeMatches() throws Exception {
    trial(hasXPath("/a/b", equalTo("1")), "an XML document with XPath /a/b \"1\"")
        .accepts(xml("<a><b>1</b><b>2</b></a>"))
        .rejects(xml("<a><b>2</b><b>1</b></a>"), "was \"2\"")
        .rejectsNullAndWrongType();
    trial(hasXPath("count(/a/b)", equalTo("0")), "an XML document with XPath count(/a/b) \"0\"")
        .accepts(xml("<a/>"));
    trial(hasXPath("string(/a/b)", equalTo("")), "an XML document with XPath string(/a/b) \"\"")
        .accepts(xml("<a/>"));
  }

  @Test
  void aMissingNodeHasNoText() throws Exception {
    trial(hasXPath("/a/b", equalTo("")), "an XML document with XPath /a/b \"\"")
        .accepts(xml("<a><b/></a>"))
        .rejects(xml("<a/>"), "xpath returned no results.");
    assertTrue(
        factsOf(xml("<a/>"), hasXPath("/a/b", equalTo("1"))).contains("the XPath selects no node"));
    assertFalse(
        factsOf(xml("<a><b/></a>"), hasXPath("/a/b", equalTo("1")))
            .contains("the XPath selects no node"));
  }

  @Test
  void prefixesComeFromTheContext() throws Exception {
    Node document = xml("<q:a xmlns:q='urn:one'>1</q:a>");
    trial(hasXPath("/p:a", new OneNamespace("urn:one")), "an XML document with XPath /p:a ")
        .accepts(document);
    trial(hasXPath("/p:a", new OneNamespace("urn:two")), "an XML document with XPath /p:a ")
        .rejects(document, "xpath returned no results.");
    trial(
            hasXPath("/p:a", new OneNamespace("urn:one"), equalTo("1")),
            "an XML document with XPath /p:a \"1\"")
        .accepts(document);
  }

  @Test
  void aBadPathIsRefusedOrIsAMismatch() throws Exception {
    assertText(
        "Invalid XPath : /a[",
        assertThrows(IllegalArgumentException.class, () -> hasXPath("/a[")).getMessage());
    assertTrue(failureOf(xml("<a/>"), hasXPath("count(/a)")).getMessage().contains("NodeList"));
  }

  private static Node xml(String text) throws Exception {
    return SafeXml.parse(new InputSource(new StringReader(text)));
  }

  private record OneNamespace(String uri) implements NamespaceContext {
    @Override
    public String getNamespaceURI(String prefix) {
      return uri;
    }

    @Override
    public String getPrefix(String namespace) {
      return "p";
    }

    @Override
    public Iterator<String> getPrefixes(String namespace) {
      return List.of("p").iterator();
    }
  }
}
