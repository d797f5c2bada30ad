package org.charmest.internal.source;

import java.util.List;
import java.util.Optional;

/** The text of one Java file, in which calls can be looked up by line. */
final class JavaSource {
  private static final Token END = new Token(";", 0, 0, 0);

  private final String source;
  private final List<Token> tokens;

  JavaSource(String source) {
    this.source = source;
    this.tokens = Lexer.tokens(source);
  }

  /** The declared package, or the empty string. */
  String packageName() {
    StringBuilder name = new StringBuilder();
    for (int at = 1; token(0).is("package") && !token(at).is(";"); at++) {
      name.append(token(at).text());
    }
    return name.toString();
  }

  /** The text of a line, counted from 1, or the empty string. */
  String line(int number) {
    return number < 1 ? "" : source.lines().skip(number - 1L).findFirst().orElse("");
  }

  /**
   * The first argument of the call of {@code method} on {@code line}, without a leading {@code ()
   * ->}. Empty unless all such calls on that line agree.
   */
  Optional<String> firstArgument(String method, int line) {
    Optional<String> found = Optional.empty();
    for (int at = firstTokenOn(line) - 1; at < tokens.size() && token(at).line() <= line; at++) {
      // javac gives a call the line of its parenthesis, and Eclipse the line of its name.
      boolean onLine = token(at).line() == line || token(at + 1).line() == line;
      if (onLine && token(at).is(method) && token(at + 1).is("(")) {
        Optional<String> argument = argumentAt(at + 2);
        if (argument.isEmpty() || (found.isPresent() && !found.equals(argument))) {
          return Optional.empty();
        }
        found = argument;
      }
    }
    return found;
  }

  private int firstTokenOn(int line) {
    int low = 0;
    int high = tokens.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tokens.get(middle).line() < line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Optional<String> argumentAt(int start) {
    boolean lambda =
        token(start).is("(")
            && token(start + 1).is(")")
            && token(start + 2).is("-")
            && token(start + 3).is(">");
    int first = lambda ? start + 4 : start;
    int end = argumentEnd(first);
    return end > first ? Optional.of(join(first, end)) : Optional.empty();
  }

  /** The index of the comma or parenthesis that ends an argument, or -1. */
  private int argumentEnd(int start) {
    int depth = 0;
    for (int at = start; at < tokens.size(); at++) {
      Token token = token(at);
      if (token.isOneOf("([{")) {
        depth++;
      } else if (depth > 0) {
        depth -= token.isOneOf(")]}") ? 1 : 0;
      } else if (token.isOneOf(",)")) {
        return at;
      } else if (token.isOneOf(";]}")) {
        return -1;
      } else if (token.is("<")) {
        at = typeArgumentsEnd(at);
      }
    }
    return -1;
  }

  /**
   * The index of the {@code >} that closes type arguments, whose commas part no arguments; {@code
   * open} itself where it is a comparison, as in {@code a < b, c > d}.
   */
  private int typeArgumentsEnd(int open) {
    boolean certain = token(open - 1).isOneOf(".:") || followsTypeKeyword(open);
    int depth = 0;
    for (int at = open; at < tokens.size(); at++) {
      Token token = token(at);
      if (token.isOneOf("<>")) {
        depth += token.is("<") ? 1 : -1;
        if (depth == 0) {
          // No operand starts with these, so what follows is the rest of a method reference.
          return certain || token(at + 1).isOneOf(":[.") ? at : open;
        }
      } else if (!certain && !token.isWord() && !token.isOneOf(".,?[]@")) {
        return open;
      }
    }
    return tokens.size();
  }

  private boolean followsTypeKeyword(int open) {
    for (int at = open - 1; token(at).isWord() || token(at).isOneOf(".@"); at--) {
      if (token(at).is("new") || token(at).is("instanceof")) {
        return true;
      }
    }
    return false;
  }

  /** Puts tokens on one line, as they would have been written there. */
  private String join(int start, int end) {
    StringBuilder text = new StringBuilder();
    for (int at = start; at < end; at++) {
      Token token = token(at);
      Token before = token(at - 1);
      if (at > start && before.end() < token.start()) {
        text.append(before.isOneOf("([.") || token.isOneOf(")].,;") ? "" : " ");
      }
      text.append(source, token.start(), token.end());
    }
    return text.toString().replace("\r\n", "\n").replace('\r', '\n');
  }

  private Token token(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : END;
  }
}
