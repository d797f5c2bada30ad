package org.charmest.matchers.object;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.charmest.builtin.explain.PropertyFacts;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.Mismatches;
import org.charmest.matchers.custom.Reading;

/** Follows property names from an object to a value. */
final class PropertyPath {
  private final List<String> names;

  PropertyPath(String path) {
    names = List.of(requireNonNull(path, "path").split("\\.", -1));
    Arguments.require(
        names.stream().allMatch(PropertyPath::isName),
        "the path \"" + path + "\" is not property names joined by dots");
  }

  private static boolean isName(String name) {
    return !name.isEmpty() && name.codePoints().allMatch(Character::isJavaIdentifierPart);
  }

  Reading read(Object root) {
    Reading reading = step(root, 0);
    for (int depth = 1; depth < names.size() && reading instanceof Reading.Value read; depth++) {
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
    String name = names.get(depth);
    Property property = Properties.find(owner.getClass(), name);
    if (property == null || !property.isReadable()) {
      return Reading.unreadable(
          mismatch -> {
            String place = depth == 0 ? "" : " at " + prefix(depth);
            mismatch
                .appendText("the " + Values.typeName(owner) + place + " had no getter for ")
                .appendValue(name);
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

  private String prefix(int length) {
    return String.join(".", names.subList(0, length));
  }
}
