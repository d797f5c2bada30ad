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

  private record Lead(@Nullable Object value, Type type, int matched, @Nullable Lead from) {

    /** Whether the value is also one of the nearest that hold it. */
    boolean closesCycle(int steps) {
      Lead holder = from;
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

  private final Deque<Lead> leads = new ArrayDeque<>();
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
    leads.add(new Lead(value, Object.class, 0, null));
    while (!leads.isEmpty()) {
      Lead lead = leads.remove();
      if (lead.matched == segments.size()) {
        return true;
      }
      if (!isNew(lead)) {
        continue;
      }
      if (lead.matched > furthest) {
        furthest = lead.matched;
        offered.clear();
        metItems = false;
        metNull = false;
      }
      if (segments.get(lead.matched).kind() == Kind.ANY_STEPS) {
        leads.add(new Lead(lead.value, lead.type, lead.matched + 1, lead.from));
      }
      if (lead.value != null && lead.value != NO_VALUE) {
        followValue(lead, lead.value);
      } else if (lead.value == null && !onlyIgnores) {
        metNull = true;
      } else if (!followType(lead)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNew(Lead lead) {
    if (lead.value == null || lead.value == NO_VALUE) {
      return (lead.value == null && !onlyIgnores)
          || seenTypes.add(new Seen(lead.type, lead.matched));
    }
    return seenValues.computeIfAbsent(lead.value, value -> new HashSet<>()).add(lead.matched);
  }

  private void followValue(Lead lead, Object value) {
    // The comparison ends where a cycle closes, so a matcher beyond that would never be asked.
    if (!onlyIgnores && lead.closesCycle(lead.matched)) {
      metCycle = true;
      return;
    }
    Container container = Container.of(value);
    if (value instanceof Optional<?> optional) {
      leads.add(new Lead(optional.orElse(null), argument(lead.type, 0), lead.matched, lead.from));
    } else if (value instanceof Map.Entry<?, ?> entry) {
      take(lead, new Step.Field("key"), entry.getKey(), argument(lead.type, 0));
      take(lead, new Step.Field("value"), entry.getValue(), argument(lead.type, 1));
    } else if (value instanceof Map<?, ?> map) {
      mayBeKey = true;
      // Entries whose keys cannot be looked up are paired like the items of a set.
      boolean byKey = map.keySet().stream().allMatch(DeepModel::isComparedWhole);
      map.forEach(
          (key, item) ->
              take(
                  lead,
                  byKey ? new Step.Key(key) : new Step.Item(0, false),
                  item,
                  argument(lead.type, 1)));
      if (map.isEmpty()) {
        take(lead, new Step.Item(0, false), NO_VALUE, argument(lead.type, 1));
      }
    } else if (container != null) {
      followItems(lead, Container.items(value), container != Container.SET && !ignoresOrder);
    }
    List<Member> members = Members.of(value.getClass());
    if (members != null && (container == null || DeepModel.hasOwnFields(value))) {
      members.forEach(member -> take(lead, member.step(), member.read(value), member.type()));
    }
  }

  private void followItems(Lead lead, List<?> items, boolean ordered) {
    metItems |= lead.matched == furthest;
    for (int i = 0; i < items.size(); i++) {
      take(lead, new Step.Item(i, ordered), items.get(i), itemType(lead.type));
    }
    if (items.isEmpty()) {
      take(lead, new Step.Item(0, false), NO_VALUE, itemType(lead.type));
    }
  }

  /** False if the type leaves open what its values hold, so that any path may be sound. */
  private boolean followType(Lead lead) {
    Type raw = lead.type instanceof ParameterizedType generic ? generic.getRawType() : lead.type;
    if (!(raw instanceof Class<?> type)) {
      return false;
    }
    if (type == Optional.class) {
      leads.add(new Lead(NO_VALUE, argument(lead.type, 0), lead.matched, lead.from));
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      take(lead, new Step.Item(0, false), NO_VALUE, itemType(lead.type));
    } else if (type == Object.class
        || (Modifier.isAbstract(type.getModifiers()) && !type.isPrimitive())) {
      return false;
    } else {
      List<Member> members = Members.of(type);
      for (Member member : members == null ? List.<Member>of() : members) {
        take(lead, member.step(), NO_VALUE, member.type());
      }
    }
    return true;
  }

  private void take(Lead lead, Step step, @Nullable Object value, Type type) {
    Segment segment = pattern.segments().get(lead.matched);
    if (segment.accepts(step)) {
      leads.add(
          new Lead(value, type, lead.matched + (segment.kind() == Kind.ANY_STEPS ? 0 : 1), lead));
    } else if (lead.matched == furthest && step instanceof Step.Field field) {
      offered.add(field.name());
    } else if (lead.matched == furthest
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
