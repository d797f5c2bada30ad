package org.charmest.compatibility.differential;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.charmest.compatibility.RealHamcrest;
import org.charmest.compatibility.twice.MatcherCalls;

/**
 * What Charmest must do: the real Hamcrest's matcher, corrected where a {@link Difference} applies.
 * Each inner matcher is corrected on its own, for the one value on which it is wrong, so the real
 * matchers around it are still compared in full and no case is thrown away.
 */
final class Reference implements Behaviour {
  static final Side REAL = RealHamcrest.V3.twinOf(MatcherCalls.INSTANCE, Side.class);
  static final Side OURS = MatcherCalls.INSTANCE;

  private final Call call;
  private final Set<Difference> used;
  private final List<Difference> candidates;
  private final List<Behaviour> parts = new ArrayList<>();
  private final Object product;
  private Behaviour real;
  private Behaviour ours;

  /** Builds the real matcher. Differences are added to {@code used} as they come to be needed. */
  Reference(Call call, Set<Difference> used) {
    this(call, used, call.factory());
  }

  /** The same, built by another factory with the same parameters. */
  Reference(Call call, Set<Difference> used, Executable factory) {
    this.call = call;
    this.used = used;
    this.candidates = Difference.concerning(call.name());
    Object instance = null;
    if (call.receiver() != null) {
      Reference receiver = new Reference(call.receiver(), used);
      instance = receiver.product;
      parts.addAll(receiver.real == null ? receiver.parts : List.of(receiver));
    }
    product = call.invoke(factory, instance, this::part);
    if (Factories.MATCHER.isInstance(product)) {
      real = REAL.behaviourOf(product);
    }
  }

  private Object part(Call inner) {
    if (inner == Call.NULL_MATCHER) {
      if (call.name().endsWith("XPath")) {
        return null; // Hamcrest describes this null in a way of its own, which must stay.
      }
      parts.add(REAL.behaviourOf(REAL.nullValue()));
      return REAL.nullValue();
    }
    Reference part = new Reference(inner, used);
    parts.add(part);
    // The one parameter that demands a class of matcher cannot take a stand-in.
    boolean demandsClass = inner == call.arguments().get(0) && call.name().startsWith("ArrayAs");
    return demandsClass ? part.product : REAL.matcherWith(part);
  }

  String name() {
    return call.name();
  }

  Object argument(int index) {
    return call.arguments().get(index);
  }

  Call call() {
    return call;
  }

  Behaviour uncorrected() {
    return real;
  }

  /** The matchers that this one combines. */
  List<Behaviour> parts() {
    return parts;
  }

  @Override
  public boolean matches(Object value) {
    Boolean corrected = correction(value);
    return corrected != null ? corrected : real.matches(value);
  }

  @Override
  public String description() {
    for (Difference difference : candidates) {
      if (difference.changesDescription(this)) {
        used.add(difference);
        return ours().description();
      }
    }
    return real.description();
  }

  @Override
  public String mismatch(Object value) {
    return correction(value) != null ? ours().mismatch(value) : real.mismatch(value);
  }

  /** The right verdict, if a difference applies and Hamcrest does go wrong on this value. */
  private Boolean correction(Object value) {
    for (Difference difference : candidates) {
      Boolean right = difference.rightVerdict(this, value);
      if (right != null
          && (difference.changesMismatch()
              || !Outcome.of(() -> real.matches(value)).is(right)
              || (!right && Outcome.of(() -> real.mismatch(value)).threw()))) {
        used.add(difference);
        return right;
      }
    }
    return null;
  }

  private Behaviour ours() {
    if (ours == null) {
      ours = OURS.behaviourOf(call.ours());
    }
    return ours;
  }
}
