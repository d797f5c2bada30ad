/** The benchmark command, and what its suites share: timing, class paths and tables. */
@NullMarked
package org.charmest.benchmarks;

import org.jspecify.annotations.NullMarked;
