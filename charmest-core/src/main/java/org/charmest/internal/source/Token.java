package org.charmest.internal.source;

/**
 * A word, a literal or one character of punctuation.
 *
 * @param text the token with Unicode escapes decoded
 * @param start its offset in the source
 * @param end the offset after it
 * @param line the line on which it starts, from 1
 */
public record Token(String text, int start, int end, int line) {

  /** Whether the token is this text. */
  public boolean is(String other) {
    return text.equals(other);
  }

  /** Whether the token is one of these characters. */
  public boolean isOneOf(String punctuation) {
    return text.length() == 1 && punctuation.contains(text);
  }

  /** Whether the token is a name, a keyword or a number. */
  public boolean isWord() {
    return Lexer.isWordPart(text.charAt(0));
  }

  /** Whether the token is a number, a character, a string, a boolean or null. */
  public boolean isLiteral() {
    char first = text.charAt(0);
    return first == '"'
        || first == '\''
        || Character.isDigit(first)
        || (first == '.' && text.length() > 1)
        || is("true")
        || is("false")
        || is("null");
  }
}
