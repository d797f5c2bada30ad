package org.charmest.matchers.object;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.pairing.Pairing;
import org.charmest.internal.pairing.ValueIndex;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/** A map that has given keys, each with a matching value. */
public final class HasEntries<K extends @Nullable Object, V extends @Nullable Object>
    extends TypedMatcher<Map<? extends K, ? extends V>> {
  private record Wanted(@Nullable Object key, Matcher<?> value) implements SelfDescribing {
    @Override
    public void describeTo(Description description) {
      description.appendValue(key).appendText("->").appendDescriptionOf(value);
    }
  }

  /** A wanted entry, and the one that has its key, if any. */
  private record Lookup(Wanted wanted, Map.@Nullable Entry<?, ?> found) {
    Answer answer() {
      return found == null ? Answer.MISMATCH : Answer.of(wanted.value(), found.getValue());
    }
  }

  private final List<Wanted> entries = new ArrayList<>();

  public HasEntries(Map<?, ?> expected) {
    super(Map.class);
    Arguments.require(
        !requireNonNull(expected, "entries").isEmpty(), "at least one entry is needed");
    expected.forEach((key, value) -> entries.add(new Wanted(key, Arguments.asMatcher(value))));
  }

  @Override
  protected boolean matchesSafely(Map<? extends K, ? extends V> map) {
    Answer all = Answer.ALL_OF_NOTHING;
    for (Iterator<Lookup> rest = lookUp(map).iterator(); !all.isMismatch() && rest.hasNext(); ) {
      all = all.and(rest.next().answer());
    }
    return all.give();
  }

  /** Keys compare as for {@code equalTo}, whatever rules the map's own look-up has. */
  private Stream<Lookup> lookUp(Map<?, ?> map) {
    List<Map.Entry<?, ?>> actual = new ArrayList<>();
    map.forEach((key, value) -> actual.add(new SimpleImmutableEntry<>(key, value)));
    ValueIndex keys = new ValueIndex(actual.stream().map(Map.Entry::getKey).toArray());
    return entries.stream()
        .map(
            wanted -> {
              int position = keys.take(wanted.key());
              return new Lookup(
                  wanted,
                  position == Pairing.NONE ? search(actual, wanted.key()) : actual.get(position));
            });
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
    List<Lookup> faults =
        facts.wanted()
            ? Jdk.toList(lookUp(map).filter(entry -> !entry.answer().passes()).limit(shown + 1L))
            : List.of();
    faults.stream().limit(shown).forEach(fault -> explain(fault, facts));
    if (faults.size() > shown) {
      facts.note("and more entries");
    }
  }

  private static void explain(Lookup fault, Facts facts) {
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
