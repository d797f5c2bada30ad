package org.charmest.matchers.structure;

import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.charmest.internal.property.Names;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Members;
import org.charmest.internal.structure.Members.Member;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.PathPattern.Kind;
import org.charmest.internal.structure.PathPattern.Segment;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a path names anything in a value. Where a list is empty or a field null, it
 * goes on through the declared types, so that a sound path is not refused for lack of data.
 */
public final class PathCheck {

  /** Stands for a value that is not there, of which only the declared type is known. */
  private static final Object NO_VALUE = new Object();

  private record Candidate(
      @Nullable Object value, Type type, int matched, @Nullable Candidate from) {

    /** Whether the value is also one of the nearest that hold it. */
    boolean closesCycle(int steps) {
      Candidate holder = from;
      for (int i = 0; i < steps && holder != null; i++, holder = holder.from) {
        if (holder.value == value) {
          return true;
        }
      }
      return false;
    }
  }

  private record Seen(Type type, int matched) {}

  private final PathPattern pattern;
  private final boolean ignoresOrder;

  /** False for the path of a matcher, which behind a null would never be asked. */
  private final boolean onlyIgnores;

  private final Deque<Candidate> queue = new ArrayDeque<>();
  private final IdentityHashMap<Object, Set<Integer>> seenValues = new IdentityHashMap<>();
  private final Set<Seen> seenTypes = new HashSet<>();

  /** The names on offer at the furthest segment that was reached. */
  private final Set<String> offered = new TreeSet<>();

  private int furthest;
  private boolean mayBeKey;
  private boolean metItems;
  private boolean metCycle;
  private boolean metNull;

  private PathCheck(PathPattern pattern, boolean ignoresOrder, boolean onlyIgnores) {
    this.pattern = pattern;
    this.ignoresOrder = ignoresOrder;
    this.onlyIgnores = onlyIgnores;
  }

  /**
   * Throws an {@link IllegalArgumentException} if a path names nothing in the expected value.
   *
   * @return the paths that could name a key which only the actual value's map has
   */
  public static List<PathPattern> ofExpected(@Nullable Object expected, DeepOptions options) {
    return options.patterns().stream()
        .filter(
            pattern -> {
              PathCheck check = of(pattern, options);
              if (check.findsIn(expected)) {
                return false;
              }
              if (!check.mayBeKey) {
                throw check.namesNothing("the expected value");
              }
              return true;
            })
        .toList();
  }

  /** Throws an {@link IllegalArgumentException} if a path names nothing in either value. */
  public static void ofBoth(
      @Nullable Object expected,
      @Nullable Object actual,
      PathPattern pattern,
      DeepOptions options) {
    PathCheck check = of(pattern, options);
    if (!check.findsIn(actual) && !check.findsIn(expected)) {
      throw check.namesNothing("the expected or the actual value");
    }
  }

  private static PathCheck of(PathPattern pattern, DeepOptions options) {
    return new PathCheck(pattern, options.ignoresOrder(), options.ignored().contains(pattern));
  }

  private boolean findsIn(@Nullable Object value) {
    List<Segment> segments = pattern.segments();
    queue.add(new Candidate(value, Object.class, 0, null));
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
        metNull = false;
      }
      if (segments.get(at.matched).kind() == Kind.ANY_STEPS) {
        queue.add(new Candidate(at.value, at.type, at.matched + 1, at.from));
      }
      if (at.value != null && at.value != NO_VALUE) {
        followValue(at, at.value);
      } else if (at.value == null && !onlyIgnores) {
        metNull = true;
      } else if (!followType(at)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNew(Candidate at) {
    if (at.value == null || at.value == NO_VALUE) {
      return (at.value == null && !onlyIgnores) || seenTypes.add(new Seen(at.type, at.matched));
    }
    return seenValues.computeIfAbsent(at.value, value -> new HashSet<>()).add(at.matched);
  }

  private void followValue(Candidate at, Object value) {
    // The comparison ends where a cycle closes, so a matcher beyond that would never be asked.
    if (!onlyIgnores && at.closesCycle(at.matched)) {
      metCycle = true;
      return;
    }
    Container container = Container.of(value);
    if (value instanceof Optional<?> optional) {
      queue.add(new Candidate(optional.orElse(null), argument(at.type, 0), at.matched, at.from));
    } else if (value instanceof Map.Entry<?, ?> entry) {
      take(at, new Step.Field("key"), entry.getKey(), argument(at.type, 0));
      take(at, new Step.Field("value"), entry.getValue(), argument(at.type, 1));
    } else if (value instanceof Map<?, ?> map) {
      mayBeKey = true;
      // Entries whose keys cannot be looked up are paired like the items of a set.
      boolean byKey = map.keySet().stream().allMatch(DeepModel::isComparedWhole);
      map.forEach(
          (key, item) ->
              take(
                  at,
                  byKey ? new Step.Key(key) : new Step.Item(0, false),
                  item,
                  argument(at.type, 1)));
      if (map.isEmpty()) {
        take(at, new Step.Item(0, false), NO_VALUE, argument(at.type, 1));
      }
    } else if (container != null) {
      followItems(at, Container.items(value), container != Container.SET && !ignoresOrder);
    }
    List<Member> members = Members.of(value.getClass());
    if (members != null && (container == null || DeepModel.hasOwnFields(value))) {
      members.forEach(member -> take(at, member.step(), member.read(value), member.type()));
    }
  }

  private void followItems(Candidate at, List<?> items, boolean ordered) {
    metItems |= at.matched == furthest;
    for (int i = 0; i < items.size(); i++) {
      take(at, new Step.Item(i, ordered), items.get(i), itemType(at.type));
    }
    if (items.isEmpty()) {
      take(at, new Step.Item(0, false), NO_VALUE, itemType(at.type));
    }
  }

  /** False if the type leaves open what its values hold, so that any path may be sound. */
  private boolean followType(Candidate at) {
    Type raw = at.type instanceof ParameterizedType generic ? generic.getRawType() : at.type;
    if (!(raw instanceof Class<?> type)) {
      return false;
    }
    if (type == Optional.class) {
      queue.add(new Candidate(NO_VALUE, argument(at.type, 0), at.matched, at.from));
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      take(at, new Step.Item(0, false), NO_VALUE, itemType(at.type));
    } else if (type == Object.class
        || (Modifier.isAbstract(type.getModifiers()) && !type.isPrimitive())) {
      return false;
    } else {
      List<Member> members = Members.of(type);
      for (Member member : members == null ? List.<Member>of() : members) {
        take(at, member.step(), NO_VALUE, member.type());
      }
    }
    return true;
  }

  private void take(Candidate at, Step step, @Nullable Object value, Type type) {
    Segment segment = pattern.segments().get(at.matched);
    if (segment.accepts(step)) {
      queue.add(
          new Candidate(value, type, at.matched + (segment.kind() == Kind.ANY_STEPS ? 0 : 1), at));
    } else if (at.matched == furthest && step instanceof Step.Field field) {
      offered.add(field.name());
    } else if (at.matched == furthest
        && step instanceof Step.Key key
        && key.key() instanceof String name) {
      offered.add(name);
    }
  }

  private static Type itemType(Type type) {
    return type instanceof Class<?> array && array.isArray()
        ? array.getComponentType()
        : argument(type, 0);
  }

  private static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
            && index < generic.getActualTypeArguments().length
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }

  private IllegalArgumentException namesNothing(String where) {
    String name = pattern.segments().get(furthest).text();
    String nearest = Names.nearest(name, offered);
    String advice = "";
    if (nearest != null) {
      advice = ": did you mean \"" + nearest + "\" for \"" + name + "\"?";
    } else if (metCycle) {
      advice = ": it leads back to a value that holds it, so use the shorter path";
    } else if (metNull) {
      advice = ": it leads through a null or an empty Optional, where no matcher is asked";
    } else if (metItems && pattern.segments().stream().noneMatch(s -> s.kind() == Kind.ANY_STEPS)) {
      advice = ": write [*] for every item, or the index of one in an ordered list";
    }
    return new IllegalArgumentException(
        "The path \"" + pattern + "\" names nothing in " + where + advice);
  }
}
