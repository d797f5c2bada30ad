/** Expectations, isolated test cases, mock functions and reporters. */
@SuppressWarnings("module") // The runner, which the qualified exports name, is built later.
module org.charmest.test {
  requires transitive org.hamcrest;
  requires transitive org.junit.jupiter.api;
  requires static org.jspecify;
  requires static org.junit.platform.launcher;

  exports org.charmest.test.report;
  exports org.charmest.test.internal.report to
      org.charmest.runner;
}
