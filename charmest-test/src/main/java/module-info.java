/** Expectations, isolated test cases, mock functions and reporters. */
// The runner, which the qualified exports name, is built later. JUnit and TestNG are the user's
// choice.
@SuppressWarnings("module")
module org.charmest.test {
  requires transitive org.hamcrest;
  requires org.opentest4j;
  requires static java.desktop;
  requires static junit;
  requires static org.jspecify;
  requires static org.junit.jupiter.api;
  requires static org.junit.platform.launcher;
  requires static org.testng;

  exports org.charmest.test;
  exports org.charmest.test.junit;
  exports org.charmest.test.junit4;
  exports org.charmest.test.report;
  exports org.charmest.test.testng;
  exports org.charmest.test.internal.report to
      org.charmest.runner;
  exports org.charmest.test.internal.hook to
      org.charmest.runner;
  exports org.charmest.test.internal.platform to
      org.charmest.runner;
  exports org.charmest.test.internal.mock to
      org.charmest.runner;
  exports org.charmest.test.internal.run to
      org.charmest.runner;

  opens org.charmest.test.internal.error;

  uses org.charmest.test.TestState;
}
