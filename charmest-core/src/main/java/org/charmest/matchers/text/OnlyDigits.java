package org.charmest.matchers.text;

import java.util.Locale;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;

/** One or more of the digits 0 to 9. */
public final class OnlyDigits extends TypedMatcher<String> {

  public OnlyDigits() {
    super(String.class);
  }

  @Override
  protected boolean matchesSafely(String text) {
    return !text.isEmpty() && leadingDigits(text) == text.length();
  }

  private static int leadingDigits(String text) {
    int count = 0;
    while (count < text.length() && text.charAt(count) >= '0' && text.charAt(count) <= '9') {
      count++;
    }
    return count;
  }

  @Override
  protected void describeMismatchSafely(String text, Description mismatch) {
    int index = leadingDigits(text);
    if (index < text.length()) {
      int c = text.codePointAt(index);
      mismatch.appendText("had ").appendValue(Character.toString(c));
      mismatch.appendText(c < 0x80 ? "" : String.format(Locale.ROOT, " (U+%04X)", c));
      mismatch.appendText(" at index " + index + " of ").appendValue(text);
    } else {
      mismatch.appendText("was ").appendValue(text);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a string of only digits");
  }
}
