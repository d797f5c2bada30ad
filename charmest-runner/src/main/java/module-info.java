/** The {@code charmest} command. It exports nothing: its options and output are its interface. */
module org.charmest.runner {
  requires info.picocli;
  requires java.compiler;
  requires java.logging;
  requires java.xml;
  requires jdk.httpserver;
  requires org.charmest.data;
  requires org.charmest.test;
  requires org.junit.jupiter.api;
  requires org.junit.platform.launcher;
  requires org.objectweb.asm;
  requires static org.jspecify;

  opens org.charmest.runner.cli to
      info.picocli;
}
