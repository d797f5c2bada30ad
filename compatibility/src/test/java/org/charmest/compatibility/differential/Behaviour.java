package org.charmest.compatibility.differential;

/** What a matcher does, in types that both class loaders share. */
public interface Behaviour {
  boolean matches(Object value);

  String description();

  String mismatch(Object value);
}
