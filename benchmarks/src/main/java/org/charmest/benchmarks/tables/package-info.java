/** Reads and compares large tables. */
@NullMarked
package org.charmest.benchmarks.tables;

import org.jspecify.annotations.NullMarked;
