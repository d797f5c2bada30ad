/** Charmest's core: the {@code org.hamcrest} API, failure explanations and further matchers. */
module org.hamcrest {
  requires static java.xml;
  requires static org.jspecify;

  exports org.charmest;
  exports org.charmest.explain;
  exports org.charmest.internal.number to
      org.charmest.data;
  exports org.charmest.internal.xml to
      org.charmest.data;
}
