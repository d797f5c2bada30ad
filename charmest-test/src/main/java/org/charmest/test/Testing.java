package org.charmest.test;

import java.awt.Component;
import java.awt.Container;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.charmest.Code;
import org.charmest.internal.shadowing.Shadowing;
import org.charmest.test.internal.gui.EventThread;
import org.charmest.test.internal.mock.Mock;
import org.charmest.test.internal.run.DynamicTestBody;
import org.charmest.test.internal.run.Expectation;
import org.charmest.test.internal.run.OutputRule;
import org.charmest.test.internal.run.ReporterSelection;
import org.charmest.test.internal.run.TestCaseSteps;
import org.charmest.test.internal.run.TestContext;
import org.charmest.test.internal.run.TestRun;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.TestId;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;

/**
 * Expectations, test cases and mock functions, to be imported with {@code import static
 * org.charmest.test.Testing.*}. Each works in a plain {@code main} and inside JUnit.
 */
public final class Testing {
  static {
    Shadowing.check();
  }

  private Testing() {}

  /**
   * Evaluates an expression once, reports whether it matched, and lets the test go on.
   *
   * <pre>{@code
   * expectThat(() -> roster.size(), greaterThan(38));
   * }</pre>
   *
   * <p>An exception from the expression is reported as a throw. Outside any test, a failure is
   * thrown at once, unless a reporter takes it and JUnit is not running the code.
   *
   * @return whether the expectation held
   */
  public static <T extends @Nullable Object> boolean expectThat(
      Expression<T> expression, Matcher<? super T> matcher) {
    return new Expectation(matcher, "").checkExpression(expression);
  }

  /** As {@link #expectThat(Expression, Matcher)}, with a label for the report. */
  public static <T extends @Nullable Object> boolean expectThat(
      Expression<T> expression, Matcher<? super T> matcher, String label) {
    return new Expectation(matcher, label).checkExpression(expression);
  }

  /**
   * Expects an expression to equal a value. A matcher that arrives here is still a matcher.
   *
   * <pre>{@code
   * expectThat(() -> roster.first().name(), "Ada");
   * }</pre>
   */
  public static boolean expectThat(Expression<?> expression, @Nullable Object matcherOrValue) {
    return new Expectation(matcherOrValue, "").checkExpression(expression);
  }

  /** As {@link #expectThat(Expression, Object)}, with a label for the report. */
  public static boolean expectThat(
      Expression<?> expression, @Nullable Object matcherOrValue, String label) {
    return new Expectation(matcherOrValue, label).checkExpression(expression);
  }

  /**
   * Hands code that has no result to a matcher that runs it, such as {@code throwing}.
   *
   * <pre>{@code
   * expectThat(() -> List.of().clear(), throwing(UnsupportedOperationException.class));
   * }</pre>
   */
  public static boolean expectThat(Code code, Object matcher) {
    return new Expectation(matcher, "").checkCode(code);
  }

  /** As {@link #expectThat(Code, Object)}, with a label for the report. */
  public static boolean expectThat(Code code, Object matcher, String label) {
    return new Expectation(matcher, label).checkCode(code);
  }

  /**
   * Expects a value that is already computed to match.
   *
   * <pre>{@code
   * expectValue(names, hasItem("Ada"));
   * }</pre>
   */
  public static <T extends @Nullable Object> boolean expectValue(
      T value, Matcher<? super T> matcher) {
    return new Expectation(matcher, "").checkValue(value);
  }

  /** As {@link #expectValue(Object, Matcher)}, with a label for the report. */
  public static <T extends @Nullable Object> boolean expectValue(
      T value, Matcher<? super T> matcher, String label) {
    return new Expectation(matcher, label).checkValue(value);
  }

  /** Expects a value that is already computed to equal another, or to match a matcher. */
  public static boolean expectValue(@Nullable Object value, @Nullable Object matcherOrValue) {
    return new Expectation(matcherOrValue, "").checkValue(value);
  }

  /** As {@link #expectValue(Object, Object)}, with a label for the report. */
  public static boolean expectValue(
      @Nullable Object value, @Nullable Object matcherOrValue, String label) {
    return new Expectation(matcherOrValue, label).checkValue(value);
  }

  /**
   * Counts and reports the outcome of an assertion of your own, as {@code expectThat} does its own.
   *
   * <pre>{@code
   * reportOutcome(Outcome.builder(Outcome.Kind.FAILURE).message("took too long").payload(profile));
   * }</pre>
   *
   * <p>The test and number are filled in, and so is the source unless it is given.
   *
   * @return false for a failure or a throw
   * @see AssertionHelper
   */
  public static boolean reportOutcome(Outcome.Builder outcome) {
    return Expectation.report(outcome);
  }

  /**
   * Starts a test case, which has no fixture until it is given a setup.
   *
   * <pre>{@code
   * var names = testCase("Names").setup(() -> new ArrayList<String>());
   * }</pre>
   */
  public static TestCase<@Nullable Void> testCase(String name) {
    return new TestCase<>(new TestCaseSteps(name, List.of(), null));
  }

  /**
   * Runs a test now, and afterwards puts back what it changed.
   *
   * <pre>{@code
   * test(names, "start empty", list -> expectThat(() -> list.size(), 0));
   * }</pre>
   *
   * <p>The failures of a test inside another are also that one's. An outermost test throws its
   * failures at its end, unless a reporter takes them and JUnit is not running the code.
   *
   * @return false if anything failed or threw; true if the test passed or was skipped
   */
  public static <F extends @Nullable Object> boolean test(
      TestCase<F> testCase, String name, FixtureCode<? super F> body) {
    return testCase.plan(name, body).run();
  }

  /** As {@link #test(TestCase, String, FixtureCode)}, for a body that needs no fixture. */
  public static boolean test(TestCase<?> testCase, String name, Code body) {
    return test(testCase, name, ignoringFixture(body));
  }

  /** As {@link #test(TestCase, String, FixtureCode)}, for a test case that is only a name. */
  public static boolean test(String testCase, String name, Code body) {
    return test(testCase(testCase), name, body);
  }

  /**
   * Makes a test for a {@code @TestFactory} to return, so that it shows by itself in the IDE.
   *
   * <pre>{@code
   * return List.of(dynamicTest(names, "start empty", list -> expectThat(() -> list.size(), 0)));
   * }</pre>
   */
  public static <F extends @Nullable Object> DynamicTest dynamicTest(
      TestCase<F> testCase, String name, FixtureCode<? super F> body) {
    return DynamicTestBody.named(
        TestId.of(testCase.name(), name).toString(), testCase.plan(name, body));
  }

  /** As {@link #dynamicTest(TestCase, String, FixtureCode)}, for a body that needs no fixture. */
  public static DynamicTest dynamicTest(TestCase<?> testCase, String name, Code body) {
    return dynamicTest(testCase, name, ignoringFixture(body));
  }

  /** The running test's own folder, which is removed afterwards with all it holds. */
  public static Path tempFolder() {
    return TestRun.required("tempFolder").resources().folder();
  }

  /** Closes a resource after the running test, last to first, and returns it. */
  public static <R extends AutoCloseable> R closeAfterTest(R resource) {
    TestRun.required("closeAfterTest").resources().add(resource);
    return resource;
  }

  /** Saves a kind of state now, and puts it back after the running test. */
  public static void isolate(TestState state) {
    TestRun.required("isolate").resources().isolate(state);
  }

  /** Lets the running test, and the tests that it then starts, leave non-daemon threads running. */
  public static void allowThreads() {
    TestRun.required("allowThreads").allowThreads();
  }

  /** Captures what the running test prints from now on, and does not check it. */
  public static void discardOutput() {
    TestRun.required("discardOutput").output().apply(OutputRule.DISCARD);
  }

  /** Fails the running test if it prints anything from now on. */
  public static void expectNoOutput() {
    TestRun.required("expectNoOutput").output().apply(OutputRule.matching(""));
  }

  /** As {@link #expectOutput(Matcher)}, for output that must be exactly this text. */
  public static void expectOutput(String text) {
    Objects.requireNonNull(text, "text");
    TestRun.required("expectOutput").output().apply(OutputRule.matching(text));
  }

  /**
   * Captures what the running test prints to both standard streams, and matches it at the end.
   *
   * <pre>{@code
   * expectOutput(containsString("3 files"));
   * }</pre>
   *
   * <p>Call it first: what was printed before is included only if it was already being captured.
   */
  public static void expectOutput(Matcher<? super String> matcher) {
    Objects.requireNonNull(matcher, "matcher");
    TestRun.required("expectOutput").output().apply(OutputRule.matching(matcher));
  }

  /**
   * The scope of the calling code, with which work on a pool's threads stays part of its test.
   *
   * <pre>{@code
   * CompletableFuture.runAsync(task, currentScope().executor(pool)).join();
   * }</pre>
   */
  public static TestScope currentScope() {
    return new TestScope(TestContext.current().pinned());
  }

  /**
   * Returns the one component of a type that matches, at any depth inside a container, its menus
   * and its open dialogs. It reads them on the event thread.
   *
   * <pre>{@code
   * JButton save = find(window, JButton.class, hasText("Save"));
   * }</pre>
   *
   * @throws AssertionError showing the component tree, if none or several match
   */
  @SuppressWarnings("exports") // Only a program that has AWT can pass a container.
  public static <C extends Component> C find(
      Container container, Class<C> type, Matcher<? super C> matcher) {
    return EventThread.find(
        Objects.requireNonNull(container, "container"),
        Objects.requireNonNull(type, "type"),
        Objects.requireNonNull(matcher, "matcher"));
  }

  /**
   * Runs an action on AWT's event thread, and waits for it and for the events that it posted. If it
   * opens a modal dialog, this returns once the dialog is showing. What it throws is thrown on.
   *
   * <pre>{@code
   * onEventThread(() -> save.doClick());
   * }</pre>
   */
  public static void onEventThread(Code action) {
    EventThread.run(Objects.requireNonNull(action, "action"));
  }

  /**
   * As {@link #onEventThread}, for code that has a result.
   *
   * <pre>{@code
   * expectValue(fromEventThread(() -> save.isEnabled()), true);
   * }</pre>
   */
  public static <T extends @Nullable Object> T fromEventThread(Expression<T> expression) {
    return EventThread.call(Objects.requireNonNull(expression, "expression"));
  }

  /**
   * Makes a mock of a functional interface, whose calls return null, zero or false unless they are
   * told otherwise. It is verified at the end of the running test; outside one, call {@link
   * #verifyMock}.
   *
   * <pre>{@code
   * MockFunction<Consumer<String>> log = mockFunction(Consumer.class);
   * log.expectCall(startsWith("opened"));
   * }</pre>
   */
  public static <F> MockFunction<F> mockFunction(Class<? super F> type) {
    return Mock.of(type, null);
  }

  /** As {@link #mockFunction(Class)}, with a body for calls that have no answer of their own. */
  public static <F> MockFunction<F> mockFunction(Class<? super F> type, F body) {
    return Mock.of(type, Objects.requireNonNull(body, "body"));
  }

  /**
   * Reports now the expected calls that a mock has not had. None of them is reported again.
   *
   * @return whether the mock has had exactly the calls that it expected
   */
  public static boolean verifyMock(MockFunction<?> mock) {
    if (Objects.requireNonNull(mock, "mock") instanceof Mock<?> own) {
      return own.verify(true);
    }
    throw new IllegalArgumentException("this mock was not made by mockFunction");
  }

  /**
   * Sends events to a reporter, or to none for null, until another is set or the JVM ends. Inside a
   * test or {@link #withReporter}, it lasts until the end of that.
   */
  public static void setReporter(@Nullable Reporter reporter) {
    ReporterSelection.set(reporter);
  }

  /**
   * Runs code with a reporter, whose run ends with the code. What the code throws is thrown on.
   *
   * <pre>{@code
   * withReporter(Reporters.html(Path.of("report.html")), () -> runAllTests());
   * }</pre>
   */
  public static void withReporter(Reporter reporter, Code code) {
    ReporterSelection.with(
        Objects.requireNonNull(reporter, "reporter"), Objects.requireNonNull(code, "code"));
  }

  /**
   * Runs code and returns its events. Its failures fail nothing, even under JUnit, which is how to
   * test an assertion or a reporter of your own.
   *
   * <pre>{@code
   * List<Event> events = eventsOf(() -> expectValue(1, 2));
   * }</pre>
   */
  public static List<Event> eventsOf(Code code) {
    return ReporterSelection.eventsOf(Objects.requireNonNull(code, "code"));
  }

  private static FixtureCode<@Nullable Object> ignoringFixture(Code body) {
    Objects.requireNonNull(body, "body");
    return fixture -> body.run();
  }
}
