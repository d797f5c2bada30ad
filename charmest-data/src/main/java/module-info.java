/** Matchers for tables, JSON and XML. */
@SuppressWarnings("module") // The runner, which the qualified export names, is built later.
module org.charmest.data {
  requires transitive java.sql;
  requires transitive org.hamcrest;
  requires transitive tools.jackson.databind;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires static org.apache.commons.compress;
  requires static org.dhatim.fastexcel.reader;
  requires static org.jspecify;

  exports org.charmest.data;
  exports org.charmest.data.internal.input to
      org.charmest.runner;
}
