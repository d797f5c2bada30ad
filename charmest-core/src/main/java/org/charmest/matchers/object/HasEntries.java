package org.charmest.matchers.object;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.pairing.Pairing;
import org.charmest.internal.pairing.ValueIndex;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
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
    Answer answer(Map<?, ?> map) {
      // Asking for an absent key once more tells a 42 that was meant for the key 42L.
      return found == null
          ? Answer.of(Untyped.of(Matchers.hasKey(Matchers.equalToObject(wanted.key()))), map)
          : Answer.of(wanted.value(), found.getValue());
    }
  }

  private final List<Wanted> entries = new ArrayList<>();

  public HasEntries(Map<?, ?> expected) {
    super(Map.class);
    Arguments.require(
        !requireNonNull(expected, "entries").isEmpty(), "at least one entry is needed");
    expected.forEach((key, value) -> entries.add(new Wanted(key, Arguments.asPartMatcher(value))));
  }

  @Override
  protected boolean matchesSafely(Map<? extends K, ? extends V> map) {
    Answer all = Answer.ALL_OF_NOTHING;
    for (Iterator<Lookup> rest = lookUp(map).iterator(); !all.isMismatch() && rest.hasNext(); ) {
      all = all.and(rest.next().answer(map));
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
    Facts facts = Facts.of(mismatch);
    if (!facts.wanted()) {
      Optional<Lookup> fault = lookUp(map).filter(entry -> !entry.answer(map).passes()).findFirst();
      if (fault.isPresent()) {
        describeFault(fault.get(), map, mismatch);
        return;
      }
    }
    mismatch.appendText("map was ").appendValueList("[", ", ", "]", map.entrySet());
    int shown = Limits.shown();
    // Each absent key costs a pass over the map, so the rest are not counted.
    List<Lookup> faults =
        Jdk.toList(lookUp(map).filter(entry -> !entry.answer(map).passes()).limit(shown + 1L));
    faults.stream().limit(shown).forEach(fault -> explain(fault, facts));
    if (faults.size() > shown) {
      facts.note("and more entries");
    }
  }

  /** For another library, which shows only this text. */
  private static void describeFault(Lookup fault, Map<?, ?> map, Description mismatch) {
    Wanted wanted = fault.wanted();
    Map.Entry<?, ?> found = fault.found();
    if (found == null) {
      mismatch.appendText("had no key ").appendValue(wanted.key());
      mismatch.appendValueList(" among [", ", ", "]", map.keySet());
    } else {
      mismatch.appendText("the value at ").appendValue(wanted.key()).appendText(" ");
      wanted.value().describeMismatch(found.getValue(), mismatch);
      mismatch.appendText(" (expected ").appendDescriptionOf(wanted.value()).appendText(")");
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
