package org.hamcrest.xml;

import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Matches a node in which an XPath finds something, or by the text of the first thing found. */
public class HasXPath extends TypeSafeDiagnosingMatcher<Node> {
  /** Stands for no namespace context. */
  public static final @Nullable NamespaceContext NO_NAMESPACE_CONTEXT = null;

  private static final String NO_RESULTS = "xpath returned no results.";

  private final String path;
  private final XPathExpression expression;
  private final XPathExpression owner;
  private final @Nullable Matcher<String> valueMatcher;
  private final boolean wantsNode;

  /** Applies the matcher to the XPath's text. */
  public HasXPath(String xPathExpression, @Nullable Matcher<String> valueMatcher) {
    this(xPathExpression, NO_NAMESPACE_CONTEXT, valueMatcher);
  }

  /** Applies the matcher to the XPath's text, with prefixes resolved by the context. */
  public HasXPath(
      String xPathExpression,
      @Nullable NamespaceContext namespaceContext,
      @Nullable Matcher<String> valueMatcher) {
    this(xPathExpression, namespaceContext, valueMatcher, false);
  }

  private HasXPath(
      String path,
      @Nullable NamespaceContext namespaces,
      @Nullable Matcher<String> valueMatcher,
      boolean wantsNode) {
    super(Node.class);
    this.path = path;
    this.valueMatcher = valueMatcher;
    this.wantsNode = wantsNode;
    XPath compiler = XPathFactory.newInstance().newXPath();
    if (namespaces != null) {
      compiler.setNamespaceContext(namespaces);
    }
    try {
      this.expression = compiler.compile(path);
      // An empty element has no text node, yet it is there and its text is "".
      String ownerPath = path.replaceFirst("(?<![^/])text\\(\\)(\\[1\\])?\\s*$", ".");
      this.owner = ownerPath.equals(path) ? expression : compiler.compile(ownerPath);
    } catch (XPathExpressionException cause) {
      throw new IllegalArgumentException("Invalid XPath : " + path, cause);
    }
  }

  @Override
  public boolean matchesSafely(Node item, Description mismatch) {
    Object result;
    try {
      result = evaluate(expression, item, wantsNode ? XPathConstants.NODE : XPathConstants.STRING);
    } catch (XPathExpressionException failure) {
      mismatch.appendText(String.valueOf(failure.getMessage()));
      return Untyped.refuse(this, item);
    }
    // XPath gives an absent node the text "", which must not be taken for the node's own.
    boolean isAbsent = result == null || ("".equals(result) && selectsNothing(item));
    Matcher<String> matcher = MatcherArguments.orNullValue(valueMatcher);
    if (wantsNode || matcher.matches(result)) {
      if (isAbsent) {
        mismatch.appendText(NO_RESULTS);
      }
      return !isAbsent;
    }
    if (MatcherArguments.wantText(mismatch)) {
      matcher.describeMismatch(result, mismatch);
      if (isAbsent) {
        Facts.of(mismatch).note("the XPath selects no node");
      }
    }
    return false;
  }

  private boolean selectsNothing(Node item) {
    try {
      return evaluate(owner, item, XPathConstants.NODE) == null;
    } catch (XPathExpressionException computesText) {
      return false;
    }
  }

  private static @Nullable Object evaluate(XPathExpression expression, Node item, QName type)
      throws XPathExpressionException {
    // A compiled XPath is not safe to share between threads, and a matcher is.
    synchronized (expression) {
      return expression.evaluate(item, type);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("an XML document with XPath ").appendText(path);
    if (wantsNode) {
      description.appendText(" ");
    } else if (valueMatcher != null) {
      description.appendText(" ").appendDescriptionOf(valueMatcher);
    }
  }

  /** Matches a node by the text of the first node that the XPath finds. */
  public static Matcher<Node> hasXPath(String xPath, Matcher<String> valueMatcher) {
    return new HasXPath(xPath, valueMatcher);
  }

  /**
   * Matches a node by the text of the first node that the XPath finds, with prefixes from the
   * context.
   */
  public static Matcher<Node> hasXPath(
      String xPath, NamespaceContext namespaceContext, Matcher<String> valueMatcher) {
    return new HasXPath(xPath, namespaceContext, valueMatcher);
  }

  /** Matches a node in which the XPath finds a node. */
  public static Matcher<Node> hasXPath(String xPath) {
    return new HasXPath(xPath, null, null, true);
  }

  /** Matches a node in which the XPath, with prefixes from the context, finds a node. */
  public static Matcher<Node> hasXPath(String xPath, NamespaceContext namespaceContext) {
    return new HasXPath(xPath, namespaceContext, null, true);
  }
}
