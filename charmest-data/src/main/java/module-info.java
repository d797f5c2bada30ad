/** Matchers for tables, JSON and XML. */
module org.charmest.data {
  requires transitive java.sql;
  requires transitive org.hamcrest;
  requires transitive tools.jackson.databind;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires static org.jspecify;

  exports org.charmest.data;
}
