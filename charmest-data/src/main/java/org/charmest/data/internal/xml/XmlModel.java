package org.charmest.data.internal.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.charmest.data.internal.document.DocumentModel;
import org.charmest.data.internal.unordered.SearchKeys;
import org.charmest.data.internal.unordered.UnorderedItems;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Decimals;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.data.internal.value.Wording;
import org.charmest.data.internal.xml.XmlNode.Element;
import org.charmest.data.internal.xml.XmlNode.Kind;
import org.charmest.data.internal.xml.XmlNode.Leaf;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/** One comparison of two XML trees. */
public final class XmlModel extends DocumentModel {

  private static final Leaf NO_TEXT = new Leaf("", Kind.TEXT, "", "");

  private final boolean anyOrder;
  private final Tolerance tolerance;
  private final boolean hasPlaceholders;

  /** Starts a comparison. Throws if a placeholder is not bound. */
  public XmlModel(XmlRules rules) {
    super(rules.placeholders());
    this.anyOrder = rules.anyOrder();
    this.tolerance = rules.tolerance();
    this.hasPlaceholders = !rules.placeholders().isEmpty();
  }

  @Override
  protected boolean same(Place place) {
    return same(place.expected(), place.actual());
  }

  private boolean same(@Nullable Object expected, @Nullable Object actual) {
    if (expected instanceof Element one && actual instanceof Element other) {
      return one.name().equals(other.name())
          && sameAttributes(one, other)
          && same(contentOf(one, other), contentOf(other, one));
    }
    if (expected instanceof Leaf one && actual instanceof Leaf other) {
      return areOfOneKind(one, other)
          && (one.value() instanceof Placeholder placeholder
              ? accepts(placeholder, other.value())
              : one.value().equals(other.value())
                  || tolerance.allows(comparable(one), comparable(other)));
    }
    return expected instanceof List<?> one
        && actual instanceof List<?> other
        && sameChildren(one, other);
  }

  private static boolean areOfOneKind(Leaf one, Leaf other) {
    return one.kind() == other.kind() && one.name().equals(other.name());
  }

  /** Text is a number only under a tolerance. */
  private @Nullable Object comparable(Leaf leaf) {
    return tolerance.isNone() ? leaf.value() : Decimals.parsePlain(leaf.value());
  }

  private boolean sameAttributes(Element expected, Element actual) {
    if (expected.attributes().size() != actual.attributes().size()) {
      return false;
    }
    for (Leaf attribute : expected.attributes().values()) {
      if (!same(attribute, actual.attributes().get(attribute.name()))) {
        return false;
      }
    }
    return true;
  }

  private boolean sameChildren(List<?> expected, List<?> actual) {
    if (anyOrder && expected.size() > 1) {
      return sameInOrder(texts(expected), texts(actual))
          && pairsAll(new Children(withoutTexts(expected), withoutTexts(actual)));
    }
    return sameInOrder(expected, actual);
  }

  private boolean sameInOrder(List<?> expected, List<?> actual) {
    boolean same = expected.size() == actual.size();
    for (int i = 0; same && i < expected.size(); i++) {
      same = same(expected.get(i), actual.get(i));
    }
    return same;
  }

  private static List<?> texts(List<?> nodes) {
    return nodes.stream().filter(XmlModel::isText).toList();
  }

  private static List<?> withoutTexts(List<?> nodes) {
    return nodes.stream().filter(node -> !isText(node)).toList();
  }

  private static boolean isText(@Nullable Object node) {
    return node instanceof Leaf leaf && leaf.kind() == Kind.TEXT;
  }

  /** The text of an element if both hold nothing else, and otherwise its children. */
  private static Object contentOf(Element element, Element other) {
    Leaf text = onlyText(element);
    return text != null && onlyText(other) != null ? text : element.children();
  }

  /** The text, perhaps empty, of an element that holds nothing else. */
  private static @Nullable Leaf onlyText(Element element) {
    List<XmlNode> children = element.children();
    if (children.isEmpty()) {
      return NO_TEXT;
    }
    return children.size() == 1 && isText(children.get(0)) ? (Leaf) children.get(0) : null;
  }

  @Override
  public Shape inspect(Place place) {
    Object expected = place.expected();
    Object actual = place.actual();
    if (expected instanceof List<?> one && actual instanceof List<?> other) {
      return anyOrder && !texts(one).equals(one)
          ? leftovers(place, one, other, new Children(one, other))
          : new Shape.Sequence(one, other);
    }
    if (expected instanceof Element one
        && actual instanceof Element other
        && one.name().equals(other.name())) {
      return sameOrElse(place, () -> new Shape.Parts(parts(place, one, other)));
    }
    if (expected instanceof Leaf one && actual instanceof Leaf other) {
      if (one.kind() == Kind.ATTRIBUTE && !one.name().equals(other.name())) {
        return new Shape.Different(
            new Remark("was in " + namespaceOf(other) + ", not in " + namespaceOf(one)),
            Shape.SAME);
      }
      if (one.value() instanceof Placeholder placeholder && areOfOneKind(one, other)) {
        return judge(placeholder, other.value());
      }
    }
    return Shape.of(same(place));
  }

  private static String namespaceOf(Leaf attribute) {
    int end = attribute.name().lastIndexOf('}');
    return end < 0
        ? "no namespace"
        : "the namespace " + Values.brief(attribute.name().substring(1, end));
  }

  private List<Place> parts(Place place, Element expected, Element actual) {
    List<Place> parts = new ArrayList<>();
    List<Leaf> extra = new ArrayList<>(actual.attributes().values());
    extra.removeIf(attribute -> expected.attributes().containsKey(attribute.name()));
    for (Leaf attribute : expected.attributes().values()) {
      Leaf other = actual.attributes().get(attribute.name());
      for (int i = 0; other == null && i < extra.size(); i++) {
        // One attribute in the wrong namespace, and not one missing and one unexpected.
        boolean alike =
            XmlNode.localPart(extra.get(i).name()).equals(XmlNode.localPart(attribute.name()));
        other = alike ? extra.remove(i) : null;
      }
      parts.add(
          place.child(
              new Step.Field(attribute.name()), attribute, other == null ? Place.ABSENT : other));
    }
    extra.forEach(
        attribute ->
            parts.add(place.child(new Step.Field(attribute.name()), Place.ABSENT, attribute)));
    Object one = contentOf(expected, actual);
    Object other = contentOf(actual, expected);
    if (anyOrder && one instanceof List<?> children && other instanceof List<?> otherChildren) {
      parts.add(place.child(new Step.Content(), texts(children), texts(otherChildren)));
      parts.add(
          place.child(new Step.Content(), withoutTexts(children), withoutTexts(otherChildren)));
    } else {
      parts.add(place.child(new Step.Content(), one, other));
    }
    return parts;
  }

  @Override
  protected int resemblance(Place place) {
    if (!(place.expected() instanceof Element one
        && place.actual() instanceof Element other
        && one.name().equals(other.name()))) {
      return 0;
    }
    Set<Long> hashes = new HashSet<>();
    one.attributes().values().forEach(attribute -> hashes.add(hashOf(attribute)));
    one.children().forEach(child -> hashes.add(hashOf(child)));
    return 1
        + (int)
            Stream.concat(other.attributes().values().stream(), other.children().stream())
                .filter(part -> hashes.contains(hashOf(part)))
                .count();
  }

  /** A hash that does not depend on the order of elements. */
  private long hashOf(XmlNode node) {
    if (!(node instanceof Element element)) {
      return CellValues.hash(node.name().hashCode(), comparable((Leaf) node));
    }
    long sum = 0;
    for (Leaf attribute : element.attributes().values()) {
      sum += hashOf(attribute);
    }
    for (XmlNode child : element.children()) {
      sum += hashOf(child);
    }
    return CellValues.mix(sum, element.name().hashCode());
  }

  @Override
  protected String path(Place place) {
    StringBuilder path = new StringBuilder();
    for (Place part : place.trail()) {
      Object node = part.actual() == Place.ABSENT ? part.expected() : part.actual();
      // An element's only text goes by the element's own path.
      if (node instanceof XmlNode named && !(part.step() instanceof Step.Content)) {
        path.append('/').append(named.step());
      }
    }
    return path.isEmpty() ? "/" : path.toString();
  }

  @Override
  protected String print(@Nullable Object node) {
    return describe((XmlNode) Objects.requireNonNull(node));
  }

  /** A node, printed briefly. */
  public static String describe(XmlNode node) {
    if (node instanceof Element element) {
      Leaf text = onlyText(element);
      String content = text == null ? "…" : text.value().equals("") ? "" : describe(text);
      return "<"
          + element.name()
          + (element.attributes().isEmpty() ? "" : " …")
          + (content.isEmpty()
              ? "/>"
              : ">" + content + "</" + XmlNode.localPart(element.name()) + ">");
    }
    Leaf leaf = (Leaf) node;
    String value = Wording.print(leaf.value());
    return leaf.kind() == Kind.INSTRUCTION ? "<?" + leaf.name() + " " + value + "?>" : value;
  }

  @Override
  protected @Nullable Object valueOf(@Nullable Object node) {
    return node instanceof Leaf leaf && leaf.kind() != Kind.INSTRUCTION ? leaf.value() : node;
  }

  /** The children of two elements, without their texts, which keep their order. */
  private final class Children implements UnorderedItems {
    private final List<?> expected;
    private final List<?> actual;

    Children(List<?> expected, List<?> actual) {
      this.expected = expected;
      this.actual = actual;
    }

    @Override
    public int expectedCount() {
      return expected.size();
    }

    @Override
    public int actualCount() {
      return actual.size();
    }

    @Override
    public boolean same(int expectedItem, int actualItem) {
      return XmlModel.this.same(expected.get(expectedItem), actual.get(actualItem));
    }

    @Override
    public long hash(int item) {
      return hashOf(nodeOf(item));
    }

    @Override
    public boolean areTwins(int expectedItem, int otherItem) {
      return nodeOf(expectedItem) instanceof Element one
          && nodeOf(otherItem) instanceof Element other
          && one.name().equals(other.name())
          && one.attributes().equals(other.attributes())
          && one.children().equals(other.children());
    }

    @Override
    public boolean needsEqualHashes() {
      return tolerance.isNone() && !hasPlaceholders;
    }

    @Override
    public void addKeys(int item, SearchKeys keys) {
      addKeys(nodeOf(item), 0, item < expected.size(), keys);
    }

    private void addKeys(XmlNode node, long parentPath, boolean isExpected, SearchKeys keys) {
      long path = CellValues.mix(parentPath, node.name().hashCode());
      if (!(node instanceof Element element)) {
        keys.addValue(path, comparable((Leaf) node), tolerance, isExpected);
        return;
      }
      element
          .attributes()
          .values()
          .forEach(attribute -> addKeys(attribute, ~path, isExpected, keys));
      List<XmlNode> children = element.children().isEmpty() ? List.of(NO_TEXT) : element.children();
      children.forEach(child -> addKeys(child, path, isExpected, keys));
      keys.addExact(path, CellValues.mix(element.attributes().size(), 31L * children.size()));
    }

    private XmlNode nodeOf(int item) {
      return (XmlNode)
          (item < expected.size() ? expected.get(item) : actual.get(item - expected.size()));
    }
  }
}
