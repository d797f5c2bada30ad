package org.charmest.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The text of one Java file, in which calls can be looked up by line. */
public final class JavaSource {
  private static final int MAX_LINES_OF_CALL = 20;
  private static final Token END = new Token(";", 0, 0, 0);

  private final String source;
  private final List<String> lines;
  private final List<Token> tokens;

  /** Reads the text. One that no compiler would accept holds no calls. */
  public JavaSource(String source) {
    this.source = source;
    this.lines = Arrays.asList(source.split("\r\n|[\r\n]"));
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

  /**
   * A line, counted from 1, and the further lines of the calls that start on it. Empty if there is
   * no such line.
   */
  public String linesOfCall(int line) {
    if (line < 1 || line > lines.size()) {
      return "";
    }
    int last = Math.min(lastLineOfCall(line), lines.size());
    int shown = Math.min(last, line + MAX_LINES_OF_CALL - 1);
    return legible(String.join("\n", lines.subList(line - 1, shown)) + (shown < last ? "\n…" : ""));
  }

  /** The calls of {@code method} on a line, from left to right. None if one cannot be read. */
  public List<SourceCall> calls(String method, int line) {
    List<SourceCall> calls = new ArrayList<>();
    for (int at = firstTokenOn(line) - 1; at < tokens.size() && token(at).line() <= line; at++) {
      // javac gives a call the line of its parenthesis, and Eclipse the line of its name.
      boolean onLine = token(at).line() == line || token(at + 1).line() == line;
      if (onLine && token(at).is(method) && token(at + 1).is("(")) {
        List<TokenRange> arguments = new ArrayList<>();
        for (int end = at + 1; !token(end).is(")"); ) {
          int start = end + 1;
          end = argumentEnd(start);
          if (end <= start) {
            return List.of();
          }
          arguments.add(new TokenRange(this, start, end));
        }
        calls.add(new SourceCall(qualifierBefore(at), arguments));
      }
    }
    return calls;
  }

  /**
   * The first argument of the call of {@code method} on a line, without a leading {@code () ->}.
   * Empty unless all such calls on that line agree.
   */
  public Optional<String> firstArgument(String method, int line) {
    List<String> texts = new ArrayList<>();
    for (SourceCall call : calls(method, line)) {
      texts.add(call.arguments().get(0).withoutLambdaHead().text());
    }
    boolean agree = !texts.isEmpty() && texts.stream().allMatch(texts.get(0)::equals);
    return agree ? Optional.of(texts.get(0)).filter(text -> !text.isEmpty()) : Optional.empty();
  }

  /** The conditions of the {@code assert} statements that reach onto a line. */
  public List<TokenRange> assertConditions(int line) {
    List<TokenRange> conditions = new ArrayList<>();
    int at = firstTokenOn(line);
    while (at > 0 && !token(at).is("assert") && !token(at - 1).is(";")) {
      at--;
    }
    for (; at < tokens.size() && token(at).line() <= line; at++) {
      if (token(at).is("assert")) {
        conditions.add(new TokenRange(this, at + 1, conditionEnd(at + 1)));
      }
    }
    return conditions;
  }

  /** The index of the semicolon that ends an {@code assert}, or of the colon before its message. */
  private int conditionEnd(int start) {
    int depth = 0;
    int openQuestions = 0;
    int at = start;
    for (; at < tokens.size(); at++) {
      Token token = token(at);
      depth += token.isOneOf("([{") ? 1 : token.isOneOf(")]}") ? -1 : 0;
      if (depth > 0) {
        continue;
      }
      if (token.is("<")) {
        at = typeArgumentsEnd(at);
      } else if (token.is("?")) {
        openQuestions++;
      } else if (token.is(";") || (token.is(":") && openQuestions-- == 0)) {
        break;
      }
    }
    return Math.min(at, tokens.size());
  }

  private int lastLineOfCall(int line) {
    int depth = 0;
    int last = line;
    for (int at = firstTokenOn(line); depth > 0 || token(at).line() == last; at++) {
      if (at >= tokens.size()) {
        return line;
      }
      last = token(at).line();
      depth = Math.max(0, depth + (token(at).is("(") ? 1 : token(at).is(")") ? -1 : 0));
    }
    return last;
  }

  /** The word before the dot and any type arguments, as in {@code Assert.<T>name}. */
  private String qualifierBefore(int name) {
    int at = name - 1;
    if (token(at).is(">") && !token(at - 1).is("-")) {
      for (int depth = 0; at > 0 && (depth > 0 || token(at).is(">")); at--) {
        depth += token(at).is(">") ? 1 : token(at).is("<") ? -1 : 0;
      }
    }
    return token(at).is(".") ? token(at - 1).text() : "";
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
  int typeArgumentsEnd(int open) {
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
  String join(int start, int end) {
    StringBuilder text = new StringBuilder();
    for (int at = start; at < end; at++) {
      Token token = token(at);
      Token before = token(at - 1);
      if (at > start && before.end() < token.start()) {
        text.append(before.isOneOf("([.") || token.isOneOf(")].,;") ? "" : " ");
      }
      text.append(source, token.start(), token.end());
    }
    return legible(text.toString());
  }

  Token token(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : END;
  }

  /** Text in an unknown encoding would be shown wrongly, so it is not shown. */
  private static String legible(String text) {
    boolean garbled = text.indexOf('\uFFFD') >= 0 || text.indexOf('\0') >= 0;
    return garbled ? "" : text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
