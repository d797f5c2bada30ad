package org.charmest.data.internal.value;

import java.util.regex.Pattern;

/** Stands in expected data where the text was {@code ${name}}. */
public record Placeholder(String name) {

  private static final Pattern SYNTAX = Pattern.compile("\\$+\\{[^{}]+}");

  /** A placeholder or the text itself. A doubled dollar sign keeps a placeholder's text as text. */
  public static Object orText(String text) {
    if (!text.startsWith("$") || !SYNTAX.matcher(text).matches()) {
      return text;
    }
    return text.startsWith("$$")
        ? text.substring(1)
        : new Placeholder(text.substring(2, text.length() - 1));
  }

  @Override
  public String toString() {
    return "${" + name + "}";
  }
}
