/** Charmest's core: the {@code org.hamcrest} API, failure explanations and further matchers. */
module org.hamcrest {
  requires static org.jspecify;

  exports org.charmest.explain;
}
