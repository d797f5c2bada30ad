package org.charmest.matchers.object;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.pairing.Pairing;
import org.charmest.internal.pairing.ValueIndex;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** A map that has given keys, each with a matching value. */
public final class HasEntries<K extends @Nullable Object, V extends @Nullable Object>
    extends TypeSafeMatcher<Map<? extends K, ? extends V>> {
  private record Wanted(@Nullable Object key, Matcher<?> value) implements SelfDescribing {
    @Override
    public void describeTo(Description description) {
      description.appendValue(key).appendText("->").appendDescriptionOf(value);
    }
  }

  /** An entry that is not there; {@code found} is the one that has its key, if any. */
  private record Fault(Wanted wanted, Map.@Nullable Entry<?, ?> found) {}

  private final List<Wanted> entries = new ArrayList<>();

  public HasEntries(Map<?, ?> expected) {
    super(Map.class);
    Arguments.require(
        !requireNonNull(expected, "entries").isEmpty(), "at least one entry is needed");
    expected.forEach((key, value) -> entries.add(new Wanted(key, Arguments.asMatcher(value))));
  }

  @Override
  protected boolean matchesSafely(Map<? extends K, ? extends V> map) {
    return faults(map, 1).isEmpty();
  }

  /** Keys compare as for {@code equalTo}, whatever rules the map's own look-up has. */
  private List<Fault> faults(Map<?, ?> map, long limit) {
    List<Map.Entry<?, ?>> actual = new ArrayList<>();
    map.forEach((key, value) -> actual.add(new SimpleImmutableEntry<>(key, value)));
    ValueIndex keys = new ValueIndex(actual.stream().map(Map.Entry::getKey).toArray());
    List<Fault> faults = new ArrayList<>();
    for (Iterator<Wanted> rest = entries.iterator(); faults.size() < limit && rest.hasNext(); ) {
      Wanted wanted = rest.next();
      int position = keys.take(wanted.key());
      Map.Entry<?, ?> found =
          position == Pairing.NONE ? search(actual, wanted.key()) : actual.get(position);
      if (found == null || !wanted.value().matches(found.getValue())) {
        faults.add(new Fault(wanted, found));
      }
    }
    return faults;
  }

  private static Map.@Nullable Entry<?, ?> search(
      List<Map.Entry<?, ?>> entries, @Nullable Object key) {
    return entries.stream()
        .filter(entry -> Equality.areEqual(entry.getKey(), key))
        .findFirst()
        .orElse(null);
  }

  @Override
  protected void describeMismatchSafely(Map<? extends K, ? extends V> map, Description mismatch) {
    mismatch.appendText("map was ").appendValueList("[", ", ", "]", map.entrySet());
    Facts facts = Facts.of(mismatch);
    int shown = Limits.shown();
    // Each absent key costs a pass over the map, so the rest are not counted.
    List<Fault> faults = facts.wanted() ? faults(map, shown + 1L) : List.of();
    faults.stream().limit(shown).forEach(fault -> explain(fault, facts));
    if (faults.size() > shown) {
      facts.note("and more entries");
    }
  }

  private static void explain(Fault fault, Facts facts) {
    String path = "[" + Values.brief(fault.wanted().key()) + "]";
    Map.Entry<?, ?> found = fault.found();
    if (found == null) {
      facts.add(new Fact.At(path, List.of(new Fact.Note("no such key"))));
    } else {
      facts.part(path, fault.wanted().value(), found.getValue());
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("map containing ").appendList("[", ", ", "]", entries);
  }
}
