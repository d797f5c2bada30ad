/** Charmest's core: the {@code org.hamcrest} API, failure explanations and further matchers. */
@SuppressWarnings("module") // The modules named below are built after this one.
module org.hamcrest {
  requires static java.desktop;
  requires static java.logging;
  requires static java.xml;
  requires static org.jspecify;
  requires static org.opentest4j;

  exports org.charmest;
  exports org.charmest.explain;
  exports org.hamcrest;
  exports org.hamcrest.beans;
  exports org.hamcrest.collection;
  exports org.hamcrest.comparator;
  exports org.hamcrest.core;
  exports org.hamcrest.internal;
  exports org.hamcrest.io;
  exports org.hamcrest.number;
  exports org.hamcrest.object;
  exports org.hamcrest.text;
  exports org.hamcrest.xml;
  exports org.charmest.builtin.inspect to
      org.charmest.data,
      org.charmest.test;
  exports org.charmest.builtin.search to
      org.charmest.data;
  exports org.charmest.explain.judge to
      org.charmest.data,
      org.charmest.test;
  exports org.charmest.explain.details to
      org.charmest.data,
      org.charmest.test;
  exports org.charmest.explain.internal to
      org.charmest.data,
      org.charmest.test;
  exports org.charmest.explain.internal.difference to
      org.charmest.data;
  exports org.charmest.explain.tested to
      org.charmest.runner,
      org.charmest.test;
  exports org.charmest.internal.jdk to
      org.charmest.data,
      org.charmest.runner,
      org.charmest.test;
  exports org.charmest.matchers.component to
      org.charmest.test;
  exports org.charmest.internal.json to
      org.charmest.test;
  exports org.charmest.internal.output to
      org.charmest.test;
  exports org.charmest.internal.classfile to
      org.charmest.runner;
  exports org.charmest.internal.diff to
      org.charmest.data;
  exports org.charmest.internal.equality to
      org.charmest.data;
  exports org.charmest.internal.number to
      org.charmest.data;
  exports org.charmest.internal.pairing to
      org.charmest.data;
  exports org.charmest.internal.print to
      org.charmest.data,
      org.charmest.runner,
      org.charmest.test;
  exports org.charmest.internal.property to
      org.charmest.data,
      org.charmest.runner;
  exports org.charmest.internal.settings to
      org.charmest.data,
      org.charmest.test;
  exports org.charmest.internal.source to
      org.charmest.runner,
      org.charmest.test;
  exports org.charmest.internal.shadowing to
      org.charmest.data,
      org.charmest.test;
  exports org.charmest.internal.structure to
      org.charmest.data;
  exports org.charmest.internal.xml to
      org.charmest.data,
      org.charmest.runner;
  exports org.charmest.matchers.code to
      org.charmest.test;
}
