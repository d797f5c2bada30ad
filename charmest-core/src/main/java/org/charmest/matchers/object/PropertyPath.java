package org.charmest.matchers.object;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.charmest.builtin.explain.PropertyFacts;
import org.charmest.explain.judge.Items;
import org.charmest.internal.print.ArrayView;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.charmest.matchers.custom.Mismatches;
import org.charmest.matchers.custom.Reading;
import org.charmest.matchers.sequence.Sequences;
import org.jspecify.annotations.Nullable;

/** Follows properties, indexes and keys from an object to a value. */
final class PropertyPath {
  private static final Pattern INDEX = Pattern.compile("[0-9]{1,18}");

  private final String path;
  private final List<PathStep> steps;

  PropertyPath(String path) {
    this.path = requireNonNull(path, "path");
    this.steps = PathStep.parse(path);
  }

  Reading read(Object root) {
    Reading reading = step(root, 0);
    for (int depth = 1; depth < steps.size() && reading instanceof Reading.Value read; depth++) {
      Object owner = read.value();
      String place = prefix(depth);
      reading =
          owner == null
              ? Reading.unreadable(mismatch -> mismatch.appendText(place + " was null"))
              : step(owner, depth);
    }
    return reading;
  }

  private Reading step(Object owner, int depth) {
    PathStep step = steps.get(depth);
    if (!step.inBrackets()) {
      return property(owner, depth);
    }
    if (owner instanceof Map<?, ?> map) {
      return valueOfKey(map, depth, true);
    }
    Object items = owner.getClass().isArray() ? ArrayView.of(owner) : owner;
    if (!(items instanceof Iterable<?> iterable) || !INDEX.matcher(step.name()).matches()) {
      return Reading.unreadable(
          mismatch ->
              mismatch.appendText(
                  name(owner, depth) + " cannot be indexed by [" + step.name() + "]"));
    }
    Reading item = Sequences.itemAt(Items.of(iterable, this), Long.parseLong(step.name()));
    return item instanceof Reading.Refusal tooFew
        ? Reading.absent(
            mismatch -> tooFew.reason().accept(mismatch.appendText(name(owner, depth) + " ")))
        : item;
  }

  /** A key is known by its text, so that a path can name a number, an enum constant or a UUID. */
  private Reading valueOfKey(Map<?, ?> map, int depth, boolean surelyAKey) {
    String wanted = steps.get(depth).name();
    List<@Nullable Object> found = new ArrayList<>(1);
    map.forEach(
        (key, value) -> {
          if (wanted.equals(
              key instanceof Enum<?> constant ? constant.name() : String.valueOf(key))) {
            found.add(value);
          }
        });
    if (found.size() == 1) {
      return Reading.of(found.get(0));
    }
    String problem = found.isEmpty() ? " had no key " : " had several keys written ";
    return new Reading.Refusal(
        mismatch ->
            mismatch
                .appendText(name(map, depth) + problem)
                .appendValue(wanted)
                .appendValueList(" among [", ", ", "]", map.keySet()),
        surelyAKey && found.isEmpty());
  }

  private Reading property(Object owner, int depth) {
    String name = steps.get(depth).name();
    Property property = Properties.find(owner.getClass(), name);
    if (property == null && owner instanceof Map<?, ?> map) {
      return valueOfKey(map, depth, false);
    }
    if (property == null || !property.isReadable()) {
      return Reading.unreadable(
          mismatch -> {
            mismatch.appendText(name(owner, depth) + " had no getter for ").appendValue(name);
            if (property == null) {
              PropertyFacts.missing(name, owner, mismatch);
            }
          });
    }
    try {
      return Reading.of(property.read(owner));
    } catch (InvocationTargetException failure) {
      return Reading.unreadable(
          mismatch ->
              Mismatches.threw(
                  Property.reasonFor(failure),
                  mismatch.appendText("reading " + prefix(depth + 1) + " ")));
    } catch (IllegalAccessException sealedOff) {
      return Reading.unreadable(
          mismatch ->
              mismatch.appendText(
                  "could not call " + property.getter() + ", as its module does not open it"));
    }
  }

  private String name(Object owner, int depth) {
    String type =
        owner instanceof Map<?, ?>
            ? "map"
            : owner instanceof List<?> ? "list" : Values.typeName(owner);
    return "the " + type + (depth == 0 ? "" : " at " + prefix(depth));
  }

  private String prefix(int length) {
    return path.substring(0, steps.get(length - 1).end());
  }
}
