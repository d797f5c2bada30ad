package org.hamcrest.xml;

import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasXPath;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

class EmptyTextTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          /r/empty,             true
          /r/empty/text(),      true
          /r/empty//text(),     true
          /r/empty/text()[1],   true
          text(),               true
          /r/full/text(),       false
          /r/absent,            false
          /r/absent/text(),     false
          /r/absent[text()],    false
          /r/absent/child::text(), false
          /r/@absent,           false
          string(/r/absent),    true
          """)
  void anEmptyElementHasEmptyTextAndAnAbsentOneHasNone(String path, boolean verdict)
      throws Exception {
    Node root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader("<r><empty/><full>a</full></r>")))
            .getDocumentElement();

    assertEquals(verdict, hasXPath(path, equalTo("")).matches(root));
  }
}
