package org.charmest.test.internal.mock;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.charmest.test.ExpectedCall;
import org.charmest.test.Expression;
import org.charmest.test.MockFunction;
import org.charmest.test.internal.error.TestErrors;
import org.charmest.test.internal.run.Matching;
import org.charmest.test.internal.run.OutcomeRecorder;
import org.charmest.test.internal.run.TestContext;
import org.charmest.test.internal.run.TestResources;
import org.charmest.test.internal.run.TestRun;
import org.charmest.test.internal.run.Throws;
import org.charmest.test.internal.source.CallSite;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Outcome.Kind;
import org.charmest.test.report.Thrown;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A mock function: a queue of expected calls behind a proxy. Matchers, bodies and reporters are
 * users' code, so they run outside its lock.
 */
public final class Mock<F> implements MockFunction<F>, TestResources.Verifiable {
  private final MockedMethod signature;
  private final @Nullable F body;
  private final F proxy;
  private volatile TestContext context = TestContext.current().pinned();
  private final boolean madeOutsideTests = context.test() == null;
  private final CallSite place = CallSite.ofCaller();

  private final Object lock = new Object();
  private final List<QueuedCall> queue = new ArrayList<>();
  private int head;
  private final Deque<String> lastCalls = new ArrayDeque<>();
  private long calls;
  private boolean failed;
  private boolean verified;

  /** What was thrown at a caller for want of a test, and may have been swallowed. */
  private @Nullable Throwable thrownAtCaller;

  @SuppressWarnings("unchecked") // F is the interface, with its type arguments.
  private Mock(Class<? super F> type, @Nullable F body) {
    this.signature = MockedMethod.of(type);
    this.body = body;
    this.proxy = (F) Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this::on);
  }

  /** Makes a mock that belongs to the test of the calling code. */
  public static <F> Mock<F> of(Class<? super F> type, @Nullable F body) {
    Mock<F> mock = new Mock<>(type, body);
    TestRun test = mock.context.test();
    if (test != null) {
      test.resources().addMock(mock);
    }
    if (test == null || test.role() == TestRun.Role.CONTAINER) {
      FieldMocks.note(mock);
    }
    return mock;
  }

  /** Makes it the mock of another test. */
  void moveTo(TestRun test) {
    TestRun before = context.test();
    if (before != null) {
      before.resources().removeMock(this);
    }
    context = test.context();
    test.resources().addMock(this);
    UnverifiedMocks.remove(this);
  }

  /** TestNG's tests share their instance's fields, so a mock belongs to each test that uses it. */
  private void joinRunningTest() {
    TestRun test = madeOutsideTests ? TestContext.current().test() : null;
    if (test == null || !test.adoptsMocks()) {
      return;
    }
    synchronized (lock) {
      TestRun before = context.test();
      if (before == null ? firstUnmet() != null : before.isOpen()) {
        return;
      }
      // A test that was skipped has left its expected calls behind.
      queue.clear();
      lastCalls.clear();
      head = 0;
      calls = 0;
      failed = thrownAtCaller != null;
      context = test.context();
    }
    moveTo(test);
  }

  @Override
  public F fn() {
    return proxy;
  }

  @Override
  public ExpectedCall expectCall(@Nullable Object @Nullable ... matchersOrValues) {
    joinRunningTest();
    int arity = signature.method().getParameterCount();
    // Java passes a lone null, or a lone array such as a String[], as the varargs array itself.
    boolean lone =
        matchersOrValues == null
            || (arity == 1
                && matchersOrValues.getClass() != Object[].class
                && !(matchersOrValues instanceof Matcher<?>[]));
    List<@Nullable Object> given =
        Arrays.asList(lone ? new Object[] {matchersOrValues} : matchersOrValues);
    if (given.size() != arity) {
      throw new IllegalArgumentException(
          signature
              + " takes "
              + Counts.of(arity, "argument")
              + ", but expectCall was given "
              + given.size());
    }
    List<Matcher<?>> matchers = given.stream().<Matcher<?>>map(Matching::asMatcher).toList();
    QueuedCall call = new QueuedCall(lock, signature, matchers);
    synchronized (lock) {
      queue.add(call);
      verified = false;
    }
    watchUnlessInTest();
    return call;
  }

  @Override
  public boolean isSatisfied() {
    synchronized (lock) {
      return firstUnmet() == null;
    }
  }

  @Override
  public boolean verify(boolean reportsSuccess) {
    QueuedCall first;
    String missing;
    List<Fact> facts;
    boolean newSuccess;
    Throwable swallowed;
    boolean held;
    synchronized (lock) {
      first = firstUnmet();
      missing = missingCalls();
      facts = first == null ? List.of() : history(queue.indexOf(first));
      queue.stream().filter(call -> call.remaining() > 0).forEach(QueuedCall::abandon);
      failed |= first != null;
      held = !failed;
      newSuccess = held && !verified;
      verified = true;
      swallowed = thrownAtCaller;
      thrownAtCaller = null;
    }
    UnverifiedMocks.remove(this);
    List<Throwable> errors = new ArrayList<>();
    if (swallowed != null) {
      errors.add(swallowed);
    }
    if (first != null) {
      Throwable error = report(outcome(Kind.FAILURE, first).message(missing).facts(facts), null);
      if (error != null) {
        errors.add(error);
      }
    } else if (newSuccess && reportsSuccess) {
      OutcomeRecorder.pass(
          context, outcome(Kind.SUCCESS, null).expected("its expected calls"), true);
    }
    if (!errors.isEmpty()) {
      throw Throws.rethrow(TestErrors.combine(toString(), errors));
    }
    return held;
  }

  @Override
  public String toString() {
    return "mock " + signature;
  }

  private @Nullable Object on(Object self, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> self == arguments[0];
        case "hashCode" -> System.identityHashCode(self);
        default -> toString();
      };
    }
    return method.isDefault() ? MockedMethod.callDefault(self, method, arguments) : call(arguments);
  }

  private @Nullable Object call(@Nullable Object[] arguments) throws Throwable {
    joinRunningTest();
    // Printed now, as the arguments may change or be closed once the call returns.
    String call =
        Arrays.stream(arguments)
            .map(Values::brief)
            .collect(Collectors.joining(", ", signature.method().getName() + "(", ")"));
    QueuedCall expected;
    synchronized (lock) {
      calls++;
      lastCalls.add(Counts.of(calls) + ". " + call);
      if (lastCalls.size() > Limits.shown()) {
        lastCalls.remove();
      }
      // A wrong call uses up its expectation, or the end of the test would report it again.
      expected = next();
      if (expected != null) {
        expected.take();
      }
    }
    if (expected == null) {
      String message = "was called as " + call;
      fail(outcome(Kind.FAILURE, null).actual(call).message(message), List.of(), null);
    } else if (matches(expected, arguments, call)) {
      Expression<?> answer = expected.answer();
      if (answer != null) {
        return answer.get();
      }
    }
    return body == null ? signature.defaultResult() : signature.call(body, arguments);
  }

  private boolean matches(QueuedCall expected, @Nullable Object[] arguments, String call) {
    List<String> mismatches = new ArrayList<>();
    List<Fact> facts = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      String name = "argument " + (i + 1);
      Verdict verdict;
      try {
        verdict = Matching.verdict(arguments[i], expected.matchers().get(i));
      } catch (Throwable thrown) {
        Outcome.Builder outcome = outcome(Kind.THROW, expected).thrown(Thrown.of(thrown));
        fail(outcome.actual(call).message("the matcher of " + name + " threw"), facts, thrown);
        return false;
      }
      if (!verdict.matched()) {
        mismatches.add(name + " " + verdict.mismatch());
        if (!verdict.facts().isEmpty()) {
          facts.add(new Fact.Group(name, verdict.facts()));
        }
      }
    }
    if (!mismatches.isEmpty()) {
      String message = String.join("; ", mismatches);
      expected.markWrong();
      fail(outcome(Kind.FAILURE, expected).actual(call).message(message), facts, null);
    }
    return mismatches.isEmpty();
  }

  private void fail(Outcome.Builder outcome, List<Fact> reasons, @Nullable Throwable cause) {
    List<Fact> facts = new ArrayList<>(reasons);
    CallSite caller = CallSite.ofCaller();
    if (!caller.equals(CallSite.UNKNOWN)) {
      facts.add(new Fact.Detail("called at", caller.toString()));
    }
    synchronized (lock) {
      failed = true;
      facts.addAll(history(head));
    }
    Throwable error = report(outcome.facts(facts), cause);
    if (error != null) {
      synchronized (lock) {
        thrownAtCaller = thrownAtCaller == null ? error : thrownAtCaller;
      }
      watchUnlessInTest();
      throw Throws.rethrow(error);
    }
  }

  private void watchUnlessInTest() {
    TestRun test = context.test();
    if (test == null || !test.isOpen()) {
      UnverifiedMocks.add(this);
    }
  }

  /** What {@link #verify} would find, for a mock that nobody verified. */
  Optional<String> unverifiedFault() {
    String name = this + ", made at " + place + ", was never verified, and ";
    synchronized (lock) {
      if (thrownAtCaller != null) {
        return Optional.of(name + "had a wrong call");
      }
      return isSatisfied() ? Optional.empty() : Optional.of(name + missingCalls());
    }
  }

  private String missingCalls() {
    long missing = queue.stream().mapToLong(QueuedCall::remaining).sum();
    return Counts.of(missing, "expected call was", "expected calls were") + " not made";
  }

  private @Nullable Throwable report(Outcome.Builder outcome, @Nullable Throwable cause) {
    return OutcomeRecorder.record(
        context, outcome, true, OutcomeRecorder.error(outcome.build(), cause));
  }

  private Outcome.Builder outcome(Kind kind, @Nullable QueuedCall expected) {
    Outcome.Builder outcome = Outcome.builder(kind).label(toString());
    if (kind == Kind.SUCCESS) {
      return outcome;
    }
    return expected == null
        ? outcome.expected("no more calls").source(place.source())
        : outcome.expected(expected.call()).source(expected.place().source());
  }

  private @Nullable QueuedCall firstUnmet() {
    return queue.stream().filter(call -> call.remaining() > 0).findFirst().orElse(null);
  }

  private @Nullable QueuedCall next() {
    // The last one stays the head, as its count may still be raised.
    while (head < queue.size() - 1 && queue.get(head).remaining() == 0) {
      head++;
    }
    return head < queue.size() && queue.get(head).remaining() > 0 ? queue.get(head) : null;
  }

  /** The expectations around one of them, and the latest calls. */
  private List<Fact> history(int around) {
    int shown = Math.min(queue.size(), Limits.shown());
    int from = Math.max(0, Math.min(around - shown / 2, queue.size() - shown));
    List<String> expectations = new ArrayList<>();
    for (int i = from; i < from + shown; i++) {
      expectations.add(Counts.of(i + 1) + ". " + queue.get(i).call() + queue.get(i).progress());
    }
    return List.of(
        listed("expectations", expectations, queue.size()),
        listed("calls seen", List.copyOf(lastCalls), calls));
  }

  private static Fact listed(String label, List<String> shown, long total) {
    if (total == 0) {
      return new Fact.Note("no " + label);
    }
    String part = total > shown.size() ? " (" + shown.size() + " of " + Counts.of(total) + ")" : "";
    return new Fact.Group(label + part, shown.stream().<Fact>map(Fact.Note::new).toList());
  }
}
