/** The cost of a passing expectation, and the memory that a million of them need. */
@NullMarked
package org.charmest.benchmarks.expectations;

import org.jspecify.annotations.NullMarked;
