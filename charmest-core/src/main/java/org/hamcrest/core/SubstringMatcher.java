package org.hamcrest.core;

import java.util.Locale;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.internal.BoundedDescription;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.hamcrest.Description;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** The base of the matchers that look for one string in another. */
public abstract class SubstringMatcher extends TypeSafeMatcher<String> {
  /** What is looked for. */
  protected final String substring;

  private final String relationship;
  private final boolean ignoringCase;

  /** The relationship, such as "containing", goes into the description. */
  protected SubstringMatcher(String relationship, boolean ignoringCase, String substring) {
    super(String.class);
    this.relationship = relationship;
    this.ignoringCase = ignoringCase;
    this.substring = MatcherArguments.required(substring, "missing substring");
  }

  @Override
  public boolean matchesSafely(String item) {
    return evalSubstringOf(ignoringCase ? item.toLowerCase(Locale.ROOT) : item);
  }

  @Override
  public void describeMismatchSafely(String item, Description mismatchDescription) {
    BoundedDescription.appendUnescaped(item, mismatchDescription.appendText("was "));
    Differences.Anchor anchor = anchor();
    if (anchor != null) {
      FactCollector.addFacts(
          mismatchDescription,
          facts -> facts.addAll(Differences.partialMatch(substring, item, anchor, ignoringCase)));
    }
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("a string ")
        .appendText(relationship)
        .appendText(" ")
        .appendValue(substring);
    if (ignoringCase) {
      description.appendText(" ignoring case");
    }
  }

  /** The text in lower case if case is ignored, by the same rules in every locale. */
  protected String converted(String arg) {
    return ignoringCase ? arg.toLowerCase(Locale.ROOT) : arg;
  }

  /** Whether the string stands in the wanted relationship to {@link #substring}. */
  protected abstract boolean evalSubstringOf(String string);

  /** Where the substring is looked for; null where a subclass has its own rule. */
  Differences.@Nullable Anchor anchor() {
    return null;
  }
}
