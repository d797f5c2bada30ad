package org.charmest.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/**
 * A fuzz target: the scanner never throws, and shows only tokens that follow the call, in order.
 */
public final class JavaSourceFuzzer {
  private JavaSourceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    JavaSource source = new JavaSource(text);
    source.packageName();
    for (int line = 0; line <= 3; line++) {
      source.linesOfCall(line);
      source.assertConditions(line).forEach(TokenRange::text);
      source.firstArgument("f", line).ifPresent(argument -> requireQuoted(argument, text));
    }
  }

  private static void requireQuoted(String argument, String source) {
    String shown = joined(Lexer.tokens(argument));
    String all = joined(Lexer.tokens(source));
    if (shown.isEmpty() || !(all.contains("f(" + shown) || all.contains("f(()->" + shown))) {
      throw new AssertionError("not in the source: " + argument);
    }
  }

  private static String joined(List<Token> tokens) {
    return String.join("", tokens.stream().map(Token::text).toList()).replaceAll("[\r\n]", "");
  }
}
