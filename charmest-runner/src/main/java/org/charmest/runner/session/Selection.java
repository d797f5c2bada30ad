package org.charmest.runner.session;

import java.util.List;

/**
 * Which tests a run is to have.
 *
 * @param filters texts of which a test's name must hold one, if there are any
 * @param failedOnly whether to run only the tests that last failed; all run if there are none
 */
public record Selection(List<String> filters, boolean failedOnly) {
  /** Every test. */
  public static final Selection ALL = new Selection(List.of(), false);
}
