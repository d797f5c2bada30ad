package org.charmest.test.internal.run;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.explain.details.DetailedFacts;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Source;

/** Finds the line of the test that called a helper in which something failed. */
public final class TestLine {
  /** The frames from which a test's own code is called. */
  private static final Pattern CALLS_TESTS =
      Pattern.compile(
          "org\\.charmest\\.(test\\.internal\\.run\\.(RunnableTest|TestRun)|runner\\.child\\.).*"
              + "|org\\.(junit\\.(platform|jupiter\\.engine|runners)|testng\\.internal)\\..*");

  private static final Pattern NOT_THE_USERS =
      Pattern.compile(
          "(java|jdk|sun|org\\.junit)\\..*|org\\.charmest\\.test\\.(internal\\..*|Testing|TestScope)");

  private static final Pattern LAMBDA = Pattern.compile("(?:lambda\\$)?([^$]+).*");

  private TestLine() {}

  /** Adds the test's line to a failure, if its stack trace shows that it failed in a helper. */
  public static Outcome addTo(Outcome failure, Throwable error) {
    Source source = failure.source().orElse(null);
    if (source == null) {
      return failure;
    }
    List<StackTraceElement> frames =
        Stream.of(error.getStackTrace())
            .dropWhile(
                it ->
                    !source.file().equals(it.getFileName()) || source.line() != it.getLineNumber())
            .takeWhile(it -> !CALLS_TESTS.matcher(it.getClassName()).matches())
            .filter(it -> !NOT_THE_USERS.matcher(it.getClassName()).matches())
            .toList();
    if (frames.isEmpty()) {
      return failure;
    }
    StackTraceElement outermost = frames.get(frames.size() - 1);
    // Within the test's method, a line in a lambda is more exact than the line that runs it.
    StackTraceElement line =
        frames.stream().filter(it -> inSameMethod(it, outermost)).findFirst().orElseThrow();
    if (line.equals(frames.get(0)) || line.getFileName() == null) {
      return failure;
    }
    Source place = new Source(line.getFileName(), line.getLineNumber(), "");
    Fact called = new Fact.Detail(EventText.CALLED_FROM, place.toString());
    return failure.toBuilder()
        .facts(DetailedFacts.joined(failure.facts(), List.of(called)))
        .build();
  }

  /** The method that a frame is in. Java's and Kotlin's lambdas count as their method. */
  static String methodOf(StackTraceElement frame) {
    return LAMBDA.matcher(frame.getMethodName()).replaceFirst("$1");
  }

  private static boolean inSameMethod(StackTraceElement one, StackTraceElement other) {
    return one.getClassName().equals(other.getClassName()) && methodOf(one).equals(methodOf(other));
  }
}
