package org.charmest.matchers.structure;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.charmest.explain.internal.difference.Reason;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.Proxies;
import org.charmest.internal.state.StateReader;
import org.charmest.internal.state.StructuralHash;
import org.charmest.internal.state.Unreadable;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.PathPattern.Segment;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.charmest.matchers.structure.DeepOptions.Flag;
import org.charmest.matchers.structure.PathOption.Kind;
import org.jspecify.annotations.Nullable;

/** Compares values by their state, for {@code deepEqualTo}. An instance serves one comparison. */
public final class DeepModel implements Model {

  private final DeepOptions options;
  private final List<PathOption> unconfirmed;
  private final StateReader reader = new StateReader();
  private final ValueParts parts;

  /** Whether the test's author could not know the classes of the numbers, so 42 may mean 42L. */
  private final boolean typesUnchecked;

  /** The {@code unconfirmed} options have paths that only the actual value can show to be right. */
  public DeepModel(DeepOptions options, List<PathOption> unconfirmed) {
    this.options = options;
    this.unconfirmed = unconfirmed;
    this.typesUnchecked = options.has(Flag.BY_FIELD_NAMES) || Untyped.applies();
    this.parts = new ValueParts(options, reader);
  }

  @Override
  public boolean ignores(Place place) {
    return !options.isEmpty()
        && place.depth() > 0
        && !(place.expected() instanceof WhereMatchers.Question)
        && leavesOut(place);
  }

  private boolean leavesOut(Place place) {
    Object expected = place.expected();
    Object actual = place.actual();
    if (options.at(place, Kind.WHERE) != null && !(actual instanceof KeyedValue)) {
      return actual != Place.ABSENT;
    }
    if (options.excludes(place) || options.ignoresTypeOf(expected, actual)) {
      return true;
    }
    if (expected == null && options.has(Flag.IGNORE_EXPECTED_NULLS)) {
      return place.step() instanceof Step.Field || place.step() instanceof Step.Key;
    }
    return (expected == Place.ABSENT || actual == Place.ABSENT) && holdsNothingSelected(place);
  }

  @Override
  public Shape inspect(Place place) {
    if (place.expected() instanceof WhereMatchers.Question question) {
      return question.ask(place.actual());
    }
    if (place.expected() instanceof InheritedPart part) {
      return part.shape();
    }
    return place.depth() == 0 && !options.paths().isEmpty()
        ? inspectRoot(place)
        : compareSelected(place);
  }

  private Shape inspectRoot(Place root) {
    boolean isLeftOut =
        options.at(root, Kind.IGNORE) != null || options.at(root, Kind.WHERE) != null;
    Shape shape = isLeftOut ? Shape.SAME : compareSelected(root);
    // A value of another kind is a mismatch, and no proof that a path is wrong.
    if (shape instanceof Shape.Different) {
      return shape;
    }
    for (PathOption option : unconfirmed) {
      String problem = PathCheck.inBoth(parts, option, root);
      if (problem != null) {
        return new Shape.Undecided(new Unreadable(problem));
      }
    }
    return options.has(Kind.WHERE)
        ? InheritedPart.combine(root, shape, WhereMatchers.questions(parts, root))
        : shape;
  }

  /** Of a value on the way to the paths of {@code comparingOnly}, only what they select counts. */
  private Shape compareSelected(Place place) {
    Shape shape;
    try {
      shape = compare(place);
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      shape = new Shape.Undecided(Unreadable.because(e));
    }
    if (shape instanceof Shape.Same
        || shape instanceof Shape.Parts
        || !options.isUnselected(place)) {
      return shape;
    }
    if (shape instanceof Shape.Bag) {
      for (PathOption option : options.all(Kind.COMPARE_ONLY)) {
        if (option.needsNameAfter(place)) {
          return new Shape.Undecided(PathSearch.noIndex(option));
        }
      }
    }
    return place.depth() > 0 && holdsNothingSelected(place) ? Shape.SAME : shape;
  }

  /** Whether only a wildcard of {@code comparingOnly} led to a place, and finds nothing in it. */
  private boolean holdsNothingSelected(Place place) {
    if (!options.isUnselected(place)) {
      return false;
    }
    for (PathOption option : options.all(Kind.COMPARE_ONLY)) {
      boolean hasWildcard =
          option.path().has(PathPattern.Kind.ANY_STEP)
              || option.path().has(PathPattern.Kind.ANY_STEPS);
      if (option.leadsThrough(place)
          && (!hasWildcard
              || findsIn(place.expected(), option, place)
              || findsIn(place.actual(), option, place))) {
        return false;
      }
    }
    return true;
  }

  private boolean findsIn(@Nullable Object value, PathOption option, Place place) {
    return !new PathSearch(parts, option, place, value, 1).found().isEmpty();
  }

  private Shape compare(Place place) {
    Object expected = place.expected();
    Object actual = place.actual();
    if (expected instanceof Unreadable || actual instanceof Unreadable) {
      return new Shape.Undecided(
          Objects.requireNonNull(expected instanceof Unreadable ? expected : actual));
    }
    if (expected == actual || expected == null || actual == null) {
      return Shape.of(expected == actual);
    }
    PathOption within = options.at(place, Kind.TOLERANCE);
    double tolerance = within == null ? options.tolerance() : within.tolerance();
    TypeOption rule = options.testFor(expected, actual);
    if (rule != null
        && !options.isUnselected(place)
        && !(within != null && expected instanceof Number)) {
      return Objects.requireNonNull(rule.test()).test(actual, expected)
          ? Shape.SAME
          : differentBecause(rule.type().getSimpleName() + " is compared " + rule.how());
    }
    if (typesUnchecked && WholeValues.areSameNumberOfOtherClass(expected, actual)) {
      return new Shape.Undecided(new Reason.OtherClass());
    }
    if (Equality.isPlain(expected)) {
      return WholeValues.compare(expected, actual, tolerance);
    }
    if (expected instanceof KeyedValue one && actual instanceof KeyedValue other) {
      return Container.keyedValues(place, one, other);
    }
    if (reader.isMock(expected) || reader.isMock(actual)) {
      return differentBecause("a mock has no state, so it is the same only as itself");
    }
    Shape proxied = compareProxies(place, expected, actual);
    return proxied != null ? proxied : compareState(place, expected, actual, tolerance);
  }

  private static Shape differentBecause(String note) {
    return new Shape.Different(new Reason.Noted(note), Shape.SAME);
  }

  /** Null if neither value stands for another. */
  private @Nullable Shape compareProxies(Place place, Object expected, Object actual) {
    if (!Proxies.isProxy(expected) && !Proxies.isProxy(actual)) {
      return null;
    }
    Proxies.Unloaded one = Proxies.unloaded(expected);
    Proxies.Unloaded other = Proxies.unloaded(actual);
    // Both name the same rows and hold nothing else. To load them might load the whole database.
    if (one != null && one.equals(other)) {
      return Shape.SAME;
    }
    if (one != null
        && other != null
        && one.isEntity()
        && options.isEmpty()
        && !one.id().equals(other.id())) {
      return differentBecause("the ids differ");
    }
    Object expectedTarget = Proxies.target(expected);
    Object actualTarget = Proxies.target(actual);
    return expectedTarget == expected && actualTarget == actual
        ? null
        : new Shape.Parts(List.of(place.child(new Step.Content(), expectedTarget, actualTarget)));
  }

  private Shape compareState(Place place, Object expected, Object actual, double tolerance) {
    boolean sameClass = expected.getClass() == actual.getClass();
    if (!sameClass && options.has(Flag.BY_FIELD_NAMES)) {
      Shape byName = FieldsByName.pair(place, expected, actual);
      if (byName != null) {
        return byName;
      }
    }
    ClassState state = ClassState.of(expected.getClass());
    Container container = Container.of(expected);
    if (container != Container.of(actual)) {
      return mayPairListWithSet(place, expected, actual)
          ? new Shape.Bag(Container.items(expected), Container.items(actual))
          : Shape.DIFFERENT;
    }
    if (container != null
        && !StateReader.addsToItems(expected)
        && !(sameClass && StateReader.addsToItems(actual))) {
      return compareItems(place, container, expected, actual);
    }
    if (state.hasHiddenState()
        && !state.hasOwnFields()
        && !ClassState.of(actual.getClass()).hasOwnFields()) {
      return WholeValues.compare(expected, actual, tolerance);
    }
    if (!state.hasSameMembers(expected, actual)) {
      return new Shape.Different(new Reason.OtherClass(), Shape.SAME);
    }
    List<Place> members = reader.pairMembers(place, expected, actual);
    if (container != null) {
      return InheritedPart.combine(
          place, compareItems(place, container, expected, actual), members);
    }
    return state.hasHiddenState() && !options.isUnselected(place)
        ? InheritedPart.combine(place, WholeValues.compare(expected, actual, tolerance), members)
        : new Shape.Parts(members);
  }

  /** An entity often has a set where its DTO has a list. */
  private boolean mayPairListWithSet(Place place, Object expected, Object actual) {
    return options.has(Flag.BY_FIELD_NAMES)
        && options.ignoresOrderAt(place)
        && expected instanceof Collection<?>
        && actual instanceof Collection<?>
        && !StateReader.addsToItems(expected);
  }

  private Shape compareItems(Place place, Container container, Object expected, Object actual) {
    boolean primitives = container == Container.ARRAY && !(expected instanceof Object[]);
    if (primitives && Equality.areEqual(actual, expected)) {
      return Shape.SAME;
    }
    Shape shape = container.open(place, expected, actual, parts::canLookUp);
    if (Container.hasMoreItemsThanItsSize(shape, actual)) {
      return new Shape.Undecided(Unreadable.ENDLESS);
    }
    return shape instanceof Shape.Sequence sequence
            && !(parts.isOrdered(place, expected) && parts.isOrdered(place, actual))
        ? new Shape.Bag(sequence.expected(), sequence.actual())
        : shape;
  }

  @Override
  public int fingerprint(@Nullable Object item, Place holder) {
    if (mayEndPath(new Step.Item(0, false)) || options.isUnselected(holder)) {
      return 0;
    }
    if (item instanceof KeyedValue && mayEndPath(Container.KEY)) {
      return 0;
    }
    // With these options, objects that are the same need not have the same fields.
    boolean onlyPlainValues =
        options.has(Flag.BY_FIELD_NAMES)
            || options.has(Flag.IGNORE_EXPECTED_NULLS)
            || options.has(Kind.COMPARE_ONLY);
    return new StructuralHash(reader, this::mayEndPath, this::mayDiffer)
        .of(
            item instanceof KeyedValue entry ? entry.key() : item,
            onlyPlainValues ? 0 : StructuralHash.DEPTH);
  }

  private boolean mayDiffer(Object value) {
    return options.hasOptionForTypeOf(value)
        || (value instanceof Number
            && (typesUnchecked || options.tolerance() >= 0 || options.has(Kind.TOLERANCE)));
  }

  /** Goes by the last step alone, as a cycle can lead to an ignored field by any path. */
  private boolean mayEndPath(Step step) {
    for (PathOption option : options.paths()) {
      List<Segment> segments = option.path().segments();
      if ((option.kind() == Kind.IGNORE || option.kind() == Kind.WHERE)
          && segments.get(segments.size() - 1).accepts(step)) {
        return true;
      }
    }
    return false;
  }
}
