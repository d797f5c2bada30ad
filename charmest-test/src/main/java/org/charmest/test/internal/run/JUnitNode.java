package org.charmest.test.internal.run;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the JUnit test or class in which code runs.
 *
 * @param id its unique id
 * @param parallel whether JUnit may run other tests beside it
 * @param locks the resources of which it has sole use
 */
public record JUnitNode(@Nullable String id, boolean parallel, Set<String> locks) {
  /** A test without the extension, which shows only in the stack. */
  static final JUnitNode UNKNOWN = new JUnitNode(null, false, Set.of());
}
