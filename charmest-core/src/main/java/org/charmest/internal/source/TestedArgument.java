package org.charmest.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.charmest.internal.jdk.Jdk;
import org.jspecify.annotations.Nullable;

/** Reads what the {@code assertThat} on this thread's stack tests, from its caller's source. */
public final class TestedArgument {
  private static final String METHOD = "assertThat";

  private TestedArgument() {}

  /**
   * The argument's text. Empty if that is not certain, or if it is a literal or a bare name.
   *
   * @param booleanForm whether the call is {@code assertThat(reason, condition)}
   */
  public static Optional<String> ofCaller(boolean booleanForm) {
    Jdk.Frame caller = Jdk.findFrame(new CallerOfAssertThat());
    Class<?> type = caller == null ? null : caller.type();
    // Behind a method reference, the line of the user's frame holds some other call.
    if (caller == null || type == null || Jdk.isHidden(type) || Jdk.isPlatformClass(type)) {
      return Optional.empty();
    }
    ClassSource source = ClassSource.of(type);
    return source
        .read(caller.element().getFileName())
        .flatMap(file -> in(file, caller.element().getLineNumber(), booleanForm))
        .filter(argument -> !source.contradicts(argument))
        .map(TokenRange::text)
        .filter(text -> !text.isEmpty());
  }

  /** The tested argument, if all calls on the line that may be the failing one agree. */
  static Optional<TokenRange> in(JavaSource file, int line, boolean booleanForm) {
    TokenRange found = null;
    for (SourceCall call : file.calls(METHOD, line)) {
      TokenRange tested = testedIn(call.arguments(), booleanForm);
      if (tested != null) {
        if (!mayBeStatic(call) || (found != null && !found.text().equals(tested.text()))) {
          return Optional.empty();
        }
        found = tested;
      }
    }
    return found == null || isLiteralOrName(found) ? Optional.empty() : Optional.of(found);
  }

  private static @Nullable TokenRange testedIn(List<TokenRange> arguments, boolean booleanForm) {
    if (arguments.size() == 2) {
      return arguments.get(booleanForm ? 1 : 0);
    }
    return arguments.size() == 3 && !booleanForm ? arguments.get(1) : null;
  }

  /** A call on an object may reach the assertion through a method reference. */
  private static boolean mayBeStatic(SourceCall call) {
    return call.qualifier().isEmpty() || Character.isUpperCase(call.qualifier().charAt(0));
  }

  private static boolean isLiteralOrName(TokenRange expression) {
    int last = expression.size() - 1;
    if (expression.get(0).is("(")) {
      int close = expression.closing(0);
      if (close >= last) {
        return isLiteralOrName(expression.slice(1, last));
      }
      Token next = expression.get(close + 1);
      if (next.isLiteral() || (next.isWord() && !next.is("instanceof"))) {
        return isLiteralOrName(expression.slice(close + 1, last + 1)); // It follows a cast.
      }
    }
    boolean onlyLiterals = true;
    for (int at = 0; at <= last; at++) {
      Token token = expression.get(at);
      boolean isSign = token.is("-") && (at == 0 || isExponent(expression.get(at - 1)));
      boolean joinsTexts = token.is("+") && expression.get(0).text().startsWith("\"");
      onlyLiterals &= token.isLiteral() || isSign || joinsTexts;
    }
    return last == 0 || onlyLiterals || (last == 2 && expression.get(2).is("class"));
  }

  private static boolean isExponent(Token token) {
    return token.isLiteral() && (token.text().endsWith("e") || token.text().endsWith("E"));
  }

  /** Accepts the first frame past the innermost {@code assertThat}, and past JUnit 4's. */
  private static final class CallerOfAssertThat implements Predicate<Jdk.Frame> {
    private boolean reached;

    @Override
    public boolean test(Jdk.Frame frame) {
      String type = frame.element().getClassName();
      boolean isAssertion =
          frame.element().getMethodName().equals(METHOD)
              && (type.equals("org.hamcrest.MatcherAssert") || type.equals("org.junit.Assert"));
      reached |= isAssertion;
      return reached && !isAssertion;
    }
  }
}
