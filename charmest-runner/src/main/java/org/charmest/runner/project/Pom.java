package org.charmest.runner.project;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.charmest.internal.xml.SafeXml;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The little that the runner reads from a {@code pom.xml} itself; Maven works out the rest. */
final class Pom {
  private final Path folder;
  private final Element project;

  private Pom(Path folder, Element project) {
    this.folder = folder;
    this.project = project;
  }

  static Optional<Pom> in(Path folder) throws IOException, CannotRunException {
    Path file = folder.resolve("pom.xml");
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      InputSource source = new InputSource(new ByteArrayInputStream(Files.readAllBytes(file)));
      return Optional.of(new Pom(folder, SafeXml.parse(source).getDocumentElement()));
    } catch (SAXException e) {
      throw new CannotRunException("cannot read " + file + ": " + e.getMessage());
    }
  }

  Path folder() {
    return folder;
  }

  /** Whether it only gathers or configures other modules. */
  boolean isAggregator() {
    return values("packaging").contains("pom");
  }

  boolean listsModule(Path module) {
    return values("module").stream()
        .map(name -> folder.resolve(name).normalize())
        .anyMatch(listed -> listed.equals(module) || listed.equals(module.resolve("pom.xml")));
  }

  /** Where its parent is, if that is on disk. */
  Path parentFolder() {
    Path parent =
        folder.resolve(values("relativePath").stream().findFirst().orElse("..")).normalize();
    return parent.toString().endsWith(".xml") ? parent.resolve("..").normalize() : parent;
  }

  private List<String> values(String name) {
    NodeList elements = project.getElementsByTagName(name);
    List<String> values = new ArrayList<>();
    for (int i = 0; i < elements.getLength(); i++) {
      // Plugins reuse these names for settings of their own.
      if (List.of("project", "modules", "parent")
          .contains(elements.item(i).getParentNode().getNodeName())) {
        values.add(elements.item(i).getTextContent().strip());
      }
    }
    return values;
  }
}
