package org.charmest.internal.source;

/**
 * A word, a literal or one character of punctuation.
 *
 * @param text the token with Unicode escapes decoded
 * @param start its offset in the source
 * @param end the offset after it
 * @param line the line on which it starts, from 1
 */
record Token(String text, int start, int end, int line) {

  boolean is(String other) {
    return text.equals(other);
  }

  boolean isOneOf(String punctuation) {
    return text.length() == 1 && punctuation.contains(text);
  }

  boolean isWord() {
    return Lexer.isWordPart(text.charAt(0));
  }
}
