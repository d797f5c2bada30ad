package org.charmest.data.internal.json;

import java.util.ArrayList;
import java.util.List;
import org.charmest.data.internal.document.DocumentModel;
import org.charmest.data.internal.json.JsonRules.Flag;
import org.charmest.data.internal.unordered.SearchKeys;
import org.charmest.data.internal.unordered.UnorderedItems;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/** One comparison of two JSON trees. */
public final class JsonModel extends DocumentModel {

  private static final int PRINTED_LENGTH = 60;
  private static final long OBJECT = 0x0B1EC7;
  private static final long ARRAY = 0xA44A7;

  private final JsonRules rules;
  private final boolean extraKeys;
  private final boolean nullAsAbsent;

  /** Starts a comparison. Throws if a placeholder is not bound. */
  public JsonModel(JsonRules rules) {
    super(rules.placeholders());
    this.rules = rules;
    this.extraKeys = rules.flags().contains(Flag.EXTRA_KEYS);
    this.nullAsAbsent = rules.flags().contains(Flag.NULL_AS_ABSENT);
  }

  @Override
  protected boolean same(Place place) {
    return same(place.expected(), place.actual(), new JsonWalker(rules, place));
  }

  private boolean same(@Nullable Object expected, @Nullable Object actual, JsonWalker at) {
    if (at.isIgnored()) {
      return true;
    }
    if (expected instanceof String text) {
      return text.equals(actual);
    }
    if (expected instanceof JsonObject one) {
      return actual instanceof JsonObject other && sameMembers(one, other, at);
    }
    if (expected instanceof ArrayList<?> one) {
      return actual instanceof ArrayList<?> other && sameItems(one, other, at);
    }
    if (expected instanceof Placeholder placeholder) {
      return actual != Place.ABSENT && accepts(placeholder, actual);
    }
    return rules.tolerance().allows(expected, actual);
  }

  private boolean sameMembers(JsonObject expected, JsonObject actual, JsonWalker at) {
    int shared = 0;
    for (int i = 0; i < expected.size(); i++) {
      int other = actual.indexOf(expected.key(i), i);
      shared += other < 0 ? 0 : 1;
      if (!same(
          expected.value(i),
          other < 0 ? absent() : actual.value(other),
          at.member(expected.key(i)))) {
        return false;
      }
    }
    for (int i = 0; i < actual.size() && !extraKeys && shared < actual.size(); i++) {
      if (expected.indexOf(actual.key(i), i) < 0
          && counts(actual.value(i), at.member(actual.key(i)))) {
        return false;
      }
    }
    return true;
  }

  /** What a member that is not there is compared as. */
  private @Nullable Object absent() {
    return nullAsAbsent ? null : Place.ABSENT;
  }

  /** Whether a member differs from no member. */
  private boolean counts(@Nullable Object value, JsonWalker at) {
    return !(value == null && nullAsAbsent) && !at.isIgnored();
  }

  private boolean sameItems(List<?> expected, List<?> actual, JsonWalker at) {
    if (expected.size() != actual.size()) {
      return false;
    }
    boolean ordered = at.isOrdered();
    if (!ordered && expected.size() > 1) {
      return pairsAll(new ArrayItems(expected, actual, at));
    }
    for (int i = 0; i < expected.size(); i++) {
      if (!same(expected.get(i), actual.get(i), at.item(i, ordered))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Shape inspect(Place place) {
    Object expected = place.expected();
    Object actual = place.actual();
    if (expected instanceof Placeholder placeholder) {
      return judge(placeholder, actual);
    }
    if (expected instanceof JsonObject one && actual instanceof JsonObject other) {
      return sameOrElse(place, () -> new Shape.Parts(members(place, one, other)));
    }
    if (expected instanceof List<?> one && actual instanceof List<?> other) {
      return rules.isOrdered(place)
          ? sameOrElse(place, () -> new Shape.Sequence(one, other))
          : leftovers(place, one, other, new ArrayItems(one, other, new JsonWalker(rules, place)));
    }
    return Shape.of(same(place));
  }

  private List<Place> members(Place place, JsonObject expected, JsonObject actual) {
    List<Place> parts = new ArrayList<>(expected.size());
    for (int i = 0; i < expected.size(); i++) {
      Object value = expected.value(i);
      int other = actual.indexOf(expected.key(i), i);
      Object missing = value == null || value instanceof Placeholder ? absent() : Place.ABSENT;
      parts.add(
          place.child(
              new Step.Field(expected.key(i)), value, other < 0 ? missing : actual.value(other)));
    }
    for (int i = 0; i < actual.size() && !extraKeys; i++) {
      if (expected.indexOf(actual.key(i), i) < 0 && !(nullAsAbsent && actual.value(i) == null)) {
        parts.add(place.child(new Step.Field(actual.key(i)), Place.ABSENT, actual.value(i)));
      }
    }
    return parts;
  }

  @Override
  public boolean ignores(Place place) {
    return rules.ignores(place);
  }

  @Override
  protected int resemblance(Place place) {
    if (!(place.expected() instanceof JsonObject one
        && place.actual() instanceof JsonObject other)) {
      return 0;
    }
    List<Place> counted =
        members(place, one, other).stream().filter(part -> !ignores(part)).toList();
    long same = counted.stream().filter(this::same).count();
    return 2 * same >= counted.size() ? (int) same : 0;
  }

  @Override
  protected String path(Place place) {
    List<String> tokens = new ArrayList<>();
    for (Place part : place.trail()) {
      tokens.add(
          part.step() instanceof Step.Item item
              ? Integer.toString(item.index())
              : ((Step.Field) part.step()).name());
    }
    return JsonPaths.print(tokens);
  }

  @Override
  protected String print(@Nullable Object node) {
    return JsonPrinter.print(node, PRINTED_LENGTH);
  }

  /** The items of two arrays whose order does not count. */
  private final class ArrayItems implements UnorderedItems {
    private final List<?> expected;
    private final List<?> actual;
    private final JsonWalker atItem;

    ArrayItems(List<?> expected, List<?> actual, JsonWalker atArray) {
      this.expected = expected;
      this.actual = actual;
      this.atItem = atArray.item(0, false);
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
      return JsonModel.this.same(expected.get(expectedItem), actual.get(actualItem), atItem);
    }

    @Override
    public long hash(int item) {
      return hash(nodeOf(item), atItem);
    }

    private long hash(@Nullable Object node, JsonWalker at) {
      if (at.isIgnored()) {
        return 0;
      }
      long sum = 0;
      if (node instanceof JsonObject object) {
        for (int i = 0; i < object.size(); i++) {
          JsonWalker member = at.member(object.key(i));
          if (counts(object.value(i), member)) {
            sum += CellValues.mix(hash(object.value(i), member), object.key(i).hashCode());
          }
        }
        return CellValues.mix(sum, OBJECT);
      }
      if (node instanceof ArrayList<?> items) {
        boolean ordered = at.isOrdered();
        for (int i = 0; i < items.size(); i++) {
          sum += CellValues.mix(hash(items.get(i), at.item(i, ordered)), ordered ? i : 0);
        }
        return CellValues.mix(sum, ARRAY);
      }
      return node instanceof String ? node.hashCode() : CellValues.hash(0, node);
    }

    @Override
    public boolean areTwins(int expectedItem, int otherItem) {
      return JsonObject.areIdentical(expected.get(expectedItem), expected.get(otherItem));
    }

    @Override
    public boolean needsEqualHashes() {
      return !extraKeys && rules.tolerance().isNone() && rules.placeholders().isEmpty();
    }

    @Override
    public void addKeys(int item, SearchKeys keys) {
      addKeys(nodeOf(item), 0, atItem, item < expected.size(), keys);
    }

    private void addKeys(
        @Nullable Object node, long path, JsonWalker at, boolean isExpected, SearchKeys keys) {
      if (at.isIgnored()) {
        return;
      }
      if (node instanceof JsonObject object) {
        long names = 0;
        boolean namesAreKnown = !extraKeys;
        for (int i = 0; i < object.size(); i++) {
          Object value = object.value(i);
          JsonWalker member = at.member(object.key(i));
          if (nullAsAbsent && value instanceof Placeholder) {
            // Such a placeholder does not even demand that its key is there.
            namesAreKnown = false;
          } else if (counts(value, member)) {
            names += CellValues.mix(0, object.key(i).hashCode());
            addKeys(
                value, CellValues.mix(path, object.key(i).hashCode()), member, isExpected, keys);
          }
        }
        if (namesAreKnown || extraKeys) {
          keys.addExact(path, OBJECT + (extraKeys ? 0 : names));
        }
      } else if (node instanceof ArrayList<?> items) {
        boolean ordered = at.isOrdered();
        for (int i = 0; i < items.size(); i++) {
          long itemPath = CellValues.mix(path, ARRAY + (ordered ? i : 0));
          addKeys(items.get(i), itemPath, at.item(i, ordered), isExpected, keys);
        }
        keys.addExact(path, ARRAY + items.size());
      } else {
        keys.addValue(path, node, rules.tolerance(), isExpected);
      }
    }

    private @Nullable Object nodeOf(int item) {
      return item < expected.size() ? expected.get(item) : actual.get(item - expected.size());
    }
  }
}
