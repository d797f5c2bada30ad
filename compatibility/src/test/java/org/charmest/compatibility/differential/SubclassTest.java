package org.charmest.compatibility.differential;

import static net.bytebuddy.matcher.ElementMatchers.isDeclaredBy;
import static net.bytebuddy.matcher.ElementMatchers.nameStartsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.bytebuddy.implementation.MethodDelegation;
import net.bytebuddy.implementation.SuperMethodCall;
import net.bytebuddy.implementation.bind.annotation.Origin;
import org.junit.jupiter.api.Test;

/** Subclasses every built-in matcher on both sides, and logs the calls of each open method. */
public class SubclassTest {
  private static final List<String> LOG = new ArrayList<>();

  private final Map<String, String> disagreements = new TreeMap<>();
  private int callsSeen;

  /** What every generated override calls before its super method. */
  public static final class Logger {
    public static void log(@Origin String method) {
      String withoutParameters = method.substring(0, method.indexOf('('));
      LOG.add(withoutParameters.substring(withoutParameters.lastIndexOf('.') + 1));
    }
  }

  @Test
  void overriddenMethodsAreCalledAsInHamcrest() throws NoSuchMethodException {
    RandomCalls calls = new RandomCalls(1);
    for (Executable factory : Factories.ALL) {
      if (factory instanceof Constructor
          && !Modifier.isFinal(factory.getDeclaringClass().getModifiers())) {
        Constructor<?> real = loggingSubclass(factory);
        Constructor<?> ours = loggingSubclass(Factories.ours(factory));
        for (int i = 0; i < 4; i++) {
          compare(calls.of(factory, 1), real, ours);
        }
      }
    }

    assertEquals("", String.join("\n", disagreements.values()));
    assertTrue(callsSeen > 20_000, "only " + callsSeen + " calls were logged");
  }

  private void compare(Call call, Constructor<?> realSubclass, Constructor<?> ourSubclass) {
    Set<Difference> differences = EnumSet.noneOf(Difference.class);
    Outcome reference = Outcome.of(() -> new Reference(call, differences, realSubclass));
    if (!(reference.value() instanceof Reference corrected)) {
      return;
    }
    Behaviour real = corrected.uncorrected();
    Object matcher = call.invoke(ourSubclass, null, Call::ours);
    Behaviour ours = Reference.OURS.behaviourOf(matcher);
    expectSameCalls(call, "describing", real::description, ours::description);
    for (Object value : Values.ALL) {
      differences.clear();
      Outcome verdict = Outcome.of(() -> corrected.matches(value));
      boolean nullReachesParts = value == null && call.name().equals("CombinableMatcher");
      if (verdict.threw() || !differences.isEmpty() || nullReachesParts) {
        continue;
      }
      String shown = Call.show(value);
      expectSameCalls(
          call, "matching " + shown, () -> real.matches(value), () -> ours.matches(value));
      if (verdict.is(false)) {
        expectSameCalls(
            call, "explaining " + shown, () -> real.mismatch(value), () -> ours.mismatch(value));
      }
    }
  }

  private void expectSameCalls(Call call, String action, Supplier<?> real, Supplier<?> ours) {
    List<String> expected = logOf(real);
    List<String> actual = logOf(ours);
    callsSeen += expected.size();
    if (!expected.equals(actual)) {
      disagreements.putIfAbsent(
          call.name() + action.substring(0, 3),
          "%s, %s\n  Hamcrest: %s\n  Charmest: %s".formatted(call, action, expected, actual));
    }
  }

  private static List<String> logOf(Supplier<?> action) {
    LOG.clear();
    Outcome.of(action);
    return List.copyOf(LOG);
  }

  private static Constructor<?> loggingSubclass(Executable constructor)
      throws NoSuchMethodException {
    Class<?> type = constructor.getDeclaringClass();
    return new ByteBuddy()
        .subclass(type)
        .method(isDeclaredBy(nameStartsWith("org.hamcrest.")))
        .intercept(MethodDelegation.to(Logger.class).andThen(SuperMethodCall.INSTANCE))
        .make()
        .load(type.getClassLoader(), ClassLoadingStrategy.Default.WRAPPER)
        .getLoaded()
        .getConstructor(constructor.getParameterTypes());
  }
}
