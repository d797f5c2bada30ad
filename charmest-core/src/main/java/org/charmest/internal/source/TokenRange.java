package org.charmest.internal.source;

/** A run of tokens in a source file, such as an argument. Its indexes count from 0. */
public final class TokenRange {
  private static final Token OUTSIDE = new Token(";", 0, 0, 0);

  private final JavaSource source;
  private final int start;
  private final int end;

  TokenRange(JavaSource source, int start, int end) {
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /** The number of tokens. */
  public int size() {
    return end - start;
  }

  /** The token at an index, or a semicolon outside the range. */
  public Token get(int index) {
    return index >= 0 && index < size() ? source.token(start + index) : OUTSIDE;
  }

  /** The tokens from one index up to another. */
  public TokenRange slice(int from, int to) {
    return new TokenRange(source, start + from, start + Math.min(to, size()));
  }

  /** The tokens on one line and without comments. Empty if the file's encoding garbles them. */
  public String text() {
    return source.join(start, end);
  }

  /** The body, if this is a lambda with no parameters. Otherwise all of it. */
  public TokenRange withoutLambdaHead() {
    boolean lambda = get(0).is("(") && get(1).is(")") && get(2).is("-") && get(3).is(">");
    return lambda ? slice(4, size()) : this;
  }

  /** The index of the bracket that closes the one at {@code open}, or the size if none does. */
  public int closing(int open) {
    int depth = 0;
    for (int at = open; at < size(); at++) {
      depth += get(at).isOneOf("([{") ? 1 : get(at).isOneOf(")]}") ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return size();
  }

  /** The index of the {@code >} that closes type arguments, or {@code open} for a comparison. */
  public int typeArgumentsEnd(int open) {
    return source.typeArgumentsEnd(start + open) - start;
  }
}
