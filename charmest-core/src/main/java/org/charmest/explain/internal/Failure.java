package org.charmest.explain.internal;

import java.util.List;
import org.charmest.explain.Fact;
import org.jspecify.annotations.Nullable;

/**
 * A failed assertion, explained and fitted to the budget.
 *
 * @param value what was judged
 * @param expected the matcher's description
 * @param mismatch the mismatch text
 * @param facts what else is known
 * @param message Hamcrest's two lines, then the facts
 * @param cause the exception behind the failure
 * @param compared the first unequal pair
 */
public record Failure(
    @Nullable Object value,
    String expected,
    String mismatch,
    List<Fact> facts,
    String message,
    @Nullable Throwable cause,
    @Nullable Compared compared) {}
