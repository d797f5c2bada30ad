/** Measures the time from saving a test to seeing its result. */
@NullMarked
package org.charmest.benchmarks.watch;

import org.jspecify.annotations.NullMarked;
