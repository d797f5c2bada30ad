package org.charmest.data.internal.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.charmest.data.internal.document.DocumentModel;
import org.charmest.data.internal.document.Placeholders;
import org.charmest.data.internal.document.Placeholders.Placeholder;
import org.charmest.data.internal.value.Wording;
import org.charmest.data.internal.xml.XmlNode.Element;
import org.charmest.data.internal.xml.XmlNode.Leaf;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/** XML as the structural comparison sees it. */
public record XmlModel(Placeholders placeholders) implements DocumentModel {

  @Override
  public Shape inspect(Place place) {
    Object expected = place.expected();
    Object actual = place.actual();
    if (expected instanceof List<?> one && actual instanceof List<?> other) {
      return new Shape.Sequence(one, other);
    }
    if (expected instanceof Element one && actual instanceof Element other) {
      return one.name().equals(other.name()) ? parts(place, one, other) : Shape.DIFFERENT;
    }
    if (expected instanceof Leaf one
        && actual instanceof Leaf other
        && one.target().equals(other.target())) {
      return one.value() instanceof Placeholder placeholder
          ? DocumentModel.judge(placeholders.of(placeholder), other.value())
          : Shape.of(one.value().equals(other.value()));
    }
    return Shape.DIFFERENT;
  }

  private static Shape parts(Place place, Element expected, Element actual) {
    List<Place> parts = new ArrayList<>();
    expected
        .attributes()
        .forEach(
            (name, value) -> {
              Object other =
                  Objects.requireNonNullElse(actual.attributes().get(name), Place.ABSENT);
              parts.add(place.child(new Step.Field(name), value, other));
            });
    actual
        .attributes()
        .forEach(
            (name, value) -> {
              if (!expected.attributes().containsKey(name)) {
                parts.add(place.child(new Step.Field(name), Place.ABSENT, value));
              }
            });
    Leaf expectedText = onlyText(expected);
    Leaf actualText = onlyText(actual);
    parts.add(
        expectedText != null && actualText != null
            ? place.child(new Step.Content(), expectedText, actualText)
            : place.child(new Step.Content(), expected.children(), actual.children()));
    return new Shape.Parts(parts);
  }

  /**
   * The text, perhaps empty, of an element that holds nothing else. It goes by the element's path.
   */
  private static @Nullable Leaf onlyText(Element element) {
    List<XmlNode> children = element.children();
    if (children.isEmpty()) {
      return new Leaf("", "", "");
    }
    return children.size() == 1 && children.get(0) instanceof Leaf text && text.target().isEmpty()
        ? new Leaf("", "", text.value())
        : null;
  }

  @Override
  public String path(Place place) {
    StringBuilder path = new StringBuilder();
    for (Place part : place.trail()) {
      Object node = part.actual() == Place.ABSENT ? part.expected() : part.actual();
      if (node instanceof XmlNode named && !named.step().isEmpty()) {
        path.append('/').append(named.step());
      }
    }
    return path.isEmpty() ? "/" : path.toString();
  }

  @Override
  public String print(@Nullable Object node) {
    if (node instanceof Element element) {
      Leaf text = onlyText(element);
      String content = text == null ? "…" : text.value().equals("") ? "" : print(text);
      String localName = element.name().substring(element.name().lastIndexOf('}') + 1);
      return "<"
          + element.name()
          + (element.attributes().isEmpty() ? "" : " …")
          + (content.isEmpty() ? "/>" : ">" + content + "</" + localName + ">");
    }
    Leaf leaf = (Leaf) Objects.requireNonNull(node);
    String value =
        leaf.value() instanceof String ? Wording.print(leaf.value()) : leaf.value().toString();
    return leaf.target().isEmpty() ? value : "<?" + leaf.target() + " " + value + "?>";
  }

  @Override
  public @Nullable Object valueOf(@Nullable Object node) {
    return node instanceof Leaf leaf && leaf.target().isEmpty() ? leaf.value() : node;
  }
}
