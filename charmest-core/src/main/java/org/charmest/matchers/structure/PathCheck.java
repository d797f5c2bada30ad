package org.charmest.matchers.structure;

import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.charmest.internal.property.Names;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.Proxies;
import org.charmest.internal.state.StateReader;
import org.charmest.internal.state.Unreadable;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.PathPattern.Segment;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.charmest.matchers.structure.DeepOptions.Flag;
import org.charmest.matchers.structure.PathOption.Kind;
import org.charmest.matchers.structure.ValueParts.Part;
import org.jspecify.annotations.Nullable;

/**
 * Catches a mistyped path, by a breadth-first search for something that it names. Where a list is
 * empty or a field is null, it goes on through the declared types.
 */
public final class PathCheck {

  /** Stands for a value that is not there, of which only the declared type is known. */
  private static final Object NO_VALUE = new Object();

  /** A place whose actual value is searched, once so many segments have matched. */
  private record Candidate(Place place, Type type, int matched, @Nullable Candidate from) {

    /** Whether the value is also one of those that the path has gone through. */
    boolean closesCycle() {
      Candidate holder = from;
      for (int i = 0; i < matched && holder != null; i++, holder = holder.from) {
        if (holder.place.actual() == place.actual()) {
          return true;
        }
      }
      return false;
    }
  }

  private final ValueParts parts;
  private final PathOption option;
  private final List<Segment> segments;

  /** Whether less would be checked if the path named nothing. */
  private final boolean addsChecks;

  private final Deque<Candidate> queue = new ArrayDeque<>();
  private final IdentityHashMap<Object, Set<Integer>> seenValues = new IdentityHashMap<>();
  private final Set<List<Object>> seenTypes = new HashSet<>();

  /** The names on offer at the furthest segment that was reached. */
  private final Set<String> offered = new TreeSet<>();

  private int furthest;
  private boolean actualMayHaveIt;
  private boolean metItems;
  private boolean metCycle;

  private PathCheck(ValueParts parts, PathOption option) {
    this.parts = parts;
    this.option = option;
    this.segments = option.path().segments();
    this.addsChecks = option.kind() == Kind.WHERE || option.kind() == Kind.COMPARE_ONLY;
  }

  /**
   * Throws an {@link IllegalArgumentException} if a path names nothing in the expected value.
   *
   * @return the options whose paths could name something that only the actual value has
   */
  public static List<PathOption> inExpected(@Nullable Object expected, DeepOptions options) {
    List<PathOption> unconfirmed = new ArrayList<>();
    for (PathOption option : options.paths()) {
      PathCheck check = new PathCheck(new ValueParts(options, new StateReader()), option);
      if (!check.findsIn(expected)) {
        // By names, fields that only the actual value has are not compared, but can be named.
        boolean mayBeInActual =
            options.has(Flag.BY_FIELD_NAMES)
                ? option.kind() != Kind.COMPARE_ONLY
                : check.actualMayHaveIt;
        if (!mayBeInActual) {
          throw new IllegalArgumentException("The " + check.namesNothing("the expected value"));
        }
        unconfirmed.add(option);
      }
    }
    return List.copyOf(unconfirmed);
  }

  /** What is wrong with a path that names nothing in either value, or else null. */
  static @Nullable String inBoth(ValueParts parts, PathOption option, Place root) {
    PathCheck check = new PathCheck(parts, option);
    return check.findsIn(root.actual()) || check.findsIn(root.expected())
        ? null
        : "the " + check.namesNothing("the expected or the actual value");
  }

  private boolean findsIn(@Nullable Object value) {
    queue.add(new Candidate(parts.options().root(null, value), Object.class, 0, null));
    while (!queue.isEmpty()) {
      Candidate at = queue.remove();
      if (at.matched == segments.size()) {
        return true;
      }
      if (!isNew(at)) {
        continue;
      }
      if (at.matched > furthest) {
        furthest = at.matched;
        offered.clear();
        metItems = false;
      }
      if (segments.get(at.matched).kind() == PathPattern.Kind.ANY_STEPS) {
        queue.add(new Candidate(at.place, at.type, at.matched + 1, at.from));
      }
      if (!followValue(at) && !followType(at)) {
        if (trustsOpenTypes()) {
          return true;
        }
        actualMayHaveIt = true;
      }
    }
    return false;
  }

  /** Any path could be right below an {@code Object} or an interface, and so could any typo. */
  private boolean trustsOpenTypes() {
    return !addsChecks
        || (option.kind() == Kind.WHERE && !option.path().has(PathPattern.Kind.ANY_STEPS));
  }

  private boolean isNew(Candidate at) {
    Object value = at.place.actual();
    return (value == null || value == NO_VALUE)
        ? seenTypes.add(List.of(at.type, at.matched))
        : seenValues.computeIfAbsent(value, key -> new HashSet<>()).add(at.matched);
  }

  /** False if there is no value to read. */
  private boolean followValue(Candidate at) {
    Object held = at.place.actual();
    if (held == null || held == NO_VALUE || Proxies.unloaded(held) != null) {
      return false;
    }
    Object value = Proxies.target(held);
    if (value instanceof Unreadable) {
      return false;
    }
    // The comparison ends where a cycle closes.
    if (addsChecks && at.closesCycle()) {
      metCycle = true;
      return true;
    }
    List<Part> inside;
    try {
      inside = parts.of(at.place, value, at.type);
    } catch (RuntimeException unreadable) {
      return false;
    }
    inside.forEach(part -> take(at, part));
    Container container = Container.of(value);
    if (container != null && container.hasKeys()) {
      actualMayHaveIt = true;
      if (Container.entries(value).isEmpty()) {
        take(at, new Part(new Step.Item(0, false), new KeyedValue(NO_VALUE, NO_VALUE), at.type));
      }
    } else if (container != null && container.hasItems()) {
      metItems |= at.matched == furthest;
      if (Container.size(value) == 0) {
        takeItemType(at);
      }
    }
    return true;
  }

  /** False if the type leaves open what its values hold. */
  private boolean followType(Candidate at) {
    Type raw = at.type instanceof ParameterizedType generic ? generic.getRawType() : at.type;
    if (!(raw instanceof Class<?> type)) {
      return false;
    }
    ClassState state = ClassState.of(type);
    if (type == Optional.class || state.isWrapper()) {
      boolean isGeneric = type.getTypeParameters().length > 0;
      take(
          at,
          new Part(
              new Step.Content(),
              NO_VALUE,
              isGeneric ? ValueParts.argument(at.type, 0) : int.class));
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      takeItemType(at);
    } else if (type == Object.class
        || state.isMessage()
        || (Modifier.isAbstract(type.getModifiers()) && !type.isPrimitive() && !type.isEnum())) {
      return false;
    } else {
      state.members().forEach(member -> take(at, new Part(member.step(), NO_VALUE, member.type())));
    }
    return true;
  }

  private void takeItemType(Candidate at) {
    take(at, new Part(new Step.Item(0, false), NO_VALUE, ValueParts.itemType(at.type)));
  }

  private void take(Candidate at, Part part) {
    Step step = part.step();
    Segment segment = segments.get(at.matched);
    if (step instanceof Step.Content || segment.accepts(step)) {
      boolean advances =
          !(step instanceof Step.Content) && segment.kind() != PathPattern.Kind.ANY_STEPS;
      Place place = at.place.child(step, null, part.value());
      queue.add(
          new Candidate(
              place,
              part.type(),
              at.matched + (advances ? 1 : 0),
              step instanceof Step.Content ? at.from : at));
    } else if (at.matched == furthest && step instanceof Step.Field field) {
      offered.add(field.name());
    } else if (at.matched == furthest
        && step instanceof Step.Key key
        && key.key() instanceof String name) {
      offered.add(name);
    }
  }

  private String namesNothing(String where) {
    String name = segments.get(furthest).text();
    String nearest = Names.nearest(name, offered);
    String advice = "";
    if (nearest != null) {
      advice = ": did you mean \"" + nearest + "\" for \"" + name + "\"?";
    } else if (metCycle) {
      advice = ": it leads back to a value that holds it, so use the shorter path";
    } else if (metItems && !option.path().has(PathPattern.Kind.ANY_STEPS)) {
      advice = ": write [*] for every item, or the index of one in an ordered list";
    }
    return "path \"" + option.path() + "\" names nothing in " + where + advice;
  }
}
