package org.charmest.internal.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

class SafeXmlTest {

  @TempDir Path dir;

  @Test
  void readsNamespacesAndInternalEntities() throws Exception {
    Element root = parse("<!DOCTYPE a [<!ENTITY e 'text'>]><p:a xmlns:p='urn:x'>&e;</p:a>");
    assertEquals("urn:x", root.getNamespaceURI());
    assertEquals("text", root.getTextContent());
  }

  @Test
  void passesOverAnExternalDtd() throws Exception {
    Path dtd = Files.writeString(dir.resolve("a.dtd"), "<!ATTLIST a loaded CDATA 'yes'>");
    assertEquals("", parse("<!DOCTYPE a SYSTEM '" + dtd.toUri() + "'><a/>").getAttribute("loaded"));
  }

  @Test
  void refusesExternalEntities() throws Exception {
    String uri = Files.writeString(dir.resolve("e.txt"), " ").toUri().toString();
    for (String xml :
        new String[] {
          "<!DOCTYPE a [<!ENTITY e SYSTEM '" + uri + "'>]><a>&e;</a>",
          "<!DOCTYPE a [<!ENTITY % e SYSTEM '" + uri + "'>%e;]><a/>"
        }) {
      assertEquals(
          "the external entity " + uri + " is never loaded",
          assertThrows(SAXException.class, () -> parse(xml)).getMessage());
    }
  }

  @Test
  void limitsNesting() throws Exception {
    assertEquals("a", parse("<a>".repeat(1_000) + "</a>".repeat(1_000)).getTagName());
    assertThrows(SAXParseException.class, () -> parse("<a>".repeat(1_001) + "</a>".repeat(1_001)));
  }

  @Test
  void limitsEntityExpansion() {
    StringBuilder xml = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 'x'>");
    for (int i = 1; i < 10; i++) {
      xml.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    assertThrows(SAXParseException.class, () -> parse(xml + "]><a>&e9;</a>"));
  }

  private static Element parse(String xml) throws SAXException, IOException {
    return SafeXml.parse(new InputSource(new StringReader(xml))).getDocumentElement();
  }
}
