package org.charmest.matchers.structure;

import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.charmest.explain.internal.difference.Reason;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.Members;
import org.charmest.internal.structure.Members.Member;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.charmest.internal.structure.StructuralHash;
import org.jspecify.annotations.Nullable;

/** Compares field by field, and leaves to {@code equals} only what it cannot look into. */
public final class DeepModel implements Model {

  /** The inherited items of a user's subclass of a JDK collection or map, apart from its fields. */
  private record Inherited(Container container, Object owner) {}

  /** Keeps a difference of far-apart exponents short, and never makes it smaller. */
  private static final MathContext ROUNDING_UP = new MathContext(34, RoundingMode.UP);

  private final DeepOptions options;
  private final List<PathPattern> patterns;
  private final StructuralHash fingerprints;

  /** A model with these options. */
  public DeepModel(DeepOptions options) {
    this.options = options;
    this.patterns = options.patterns();
    this.fingerprints =
        new StructuralHash(this::mayEndPattern, v -> options.hasTolerance() && v instanceof Number);
  }

  /** The place to start comparing at. */
  public Place root(@Nullable Object expected, @Nullable Object actual) {
    return Place.root(expected, actual, patterns);
  }

  @Override
  public boolean ignores(Place place) {
    for (PathPattern path : options.ignored()) {
      if (place.matches(path)) {
        return true;
      }
    }
    // A rule may speak for a key that the expected map lacks.
    return place.expected() == Place.ABSENT && byRules(place) instanceof Shape.Same;
  }

  @Override
  public Shape inspect(Place place) {
    Shape ruled = byRules(place);
    if (ruled != null) {
      return ruled;
    }
    Object expected = place.expected();
    Object actual = place.actual();
    if (expected == null || actual == null || (expected == actual && options.rules().isEmpty())) {
      return Shape.of(expected == actual);
    }
    boolean primitives = expected.getClass().isArray() && !(expected instanceof Object[]);
    if (primitives && options.rules().isEmpty() && Equality.areEqual(actual, expected)) {
      return Shape.SAME;
    }
    Shape parts = open(place, expected, actual);
    return parts != null ? parts : compareWhole(expected, actual);
  }

  private @Nullable Shape byRules(Place place) {
    Shape shape = null;
    for (DeepOptions.Rule rule : options.rules()) {
      if (place.matches(rule.path())) {
        if (!rule.matcher().matches(place.actual())) {
          return new Shape.Different(rule.matcher(), Shape.SAME);
        }
        shape = Shape.SAME;
      }
    }
    return shape;
  }

  /** The parts of two values, or null if they are compared whole. */
  private @Nullable Shape open(Place place, Object expected, Object actual) {
    if (Equality.isPlain(expected)) {
      return null;
    }
    if (expected instanceof KeyedValue one && actual instanceof KeyedValue other) {
      return Container.keyedValues(place, one, other);
    }
    if (expected instanceof Inherited one && actual instanceof Inherited other) {
      return open(place, one.container, one.owner, other.owner);
    }
    Container container = Container.of(expected);
    if (container != Container.of(actual)) {
      return Shape.DIFFERENT;
    }
    if (container != null && !hasOwnFields(expected)) {
      return open(place, container, expected, actual);
    }
    List<Member> members = Members.of(expected.getClass());
    if (members == null) {
      return null;
    }
    if (expected.getClass() != actual.getClass()) {
      return new Shape.Different(new Reason.OtherClass(), Shape.SAME);
    }
    List<Place> parts = Members.parts(place, members, expected, actual);
    if (container != null) {
      Inherited items = new Inherited(container, expected);
      parts.add(place.child(new Step.Content(), items, new Inherited(container, actual)));
    }
    return new Shape.Parts(parts);
  }

  private Shape open(Place place, Container container, Object expected, Object actual) {
    Shape shape = container.open(place, expected, actual, DeepModel::isComparedWhole);
    return options.ignoresOrder() && shape instanceof Shape.Sequence sequence
        ? new Shape.Bag(sequence.expected(), sequence.actual())
        : shape;
  }

  static boolean isComparedWhole(@Nullable Object key) {
    return key == null
        || (Container.of(key) == null
            && !key.getClass().isArray()
            && Members.of(key.getClass()) == null);
  }

  /**
   * Whether a container adds state to a finished JDK class, as a page of results adds a total to
   * {@code ArrayList}. The fields of one built on an abstract class are its storage and caches.
   */
  static boolean hasOwnFields(Object container) {
    List<Member> members = Members.of(container.getClass());
    // The fields of an anonymous class, as in a double-brace initializer, are captured variables.
    if (members == null || members.isEmpty() || container.getClass().isAnonymousClass()) {
      return false;
    }
    Class<?> base = Members.jdkBase(container.getClass());
    return base != Object.class && !Modifier.isAbstract(base.getModifiers());
  }

  private Shape compareWhole(Object expected, Object actual) {
    if (Equality.areEqual(actual, expected)) {
      return Shape.SAME;
    }
    if (!options.hasTolerance() || expected.getClass() != actual.getClass()) {
      return Shape.DIFFERENT;
    }
    BigDecimal one = decimal(expected);
    BigDecimal other = decimal(actual);
    if (one == null || other == null) {
      return Shape.DIFFERENT;
    }
    BigDecimal distance = one.subtract(other, ROUNDING_UP).abs();
    return distance.compareTo(BigDecimal.valueOf(options.tolerance())) <= 0
        ? Shape.SAME
        : new Shape.Different(
            new Reason.TooFar(distance.doubleValue(), options.tolerance()), Shape.SAME);
  }

  /** A number as it prints, so that 1.1 is within 0.1 of 1.0. Null if it is not a finite number. */
  private static @Nullable BigDecimal decimal(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue())
          ? new BigDecimal(value.toString())
          : null;
    }
    if (value instanceof BigDecimal decimal) {
      return decimal;
    }
    if (value instanceof BigInteger integer) {
      return new BigDecimal(integer);
    }
    return value instanceof Number number && Equality.isPlain(number)
        ? BigDecimal.valueOf(number.longValue())
        : null;
  }

  @Override
  public int fingerprint(@Nullable Object item, Place holder) {
    return mayEndPattern(new Step.Item(0, false))
        ? 0
        : fingerprints.of(item instanceof KeyedValue entry ? entry.key() : item);
  }

  /** Goes by the last step alone, as a cycle can lead to an ignored field by any path. */
  private boolean mayEndPattern(Step step) {
    for (PathPattern pattern : patterns) {
      if (pattern.segments().get(pattern.segments().size() - 1).accepts(step)) {
        return true;
      }
    }
    return false;
  }
}
