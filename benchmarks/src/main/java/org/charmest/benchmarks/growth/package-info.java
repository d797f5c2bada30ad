/** How the collection matchers' time and memory grow with their input. */
@NullMarked
package org.charmest.benchmarks.growth;

import org.jspecify.annotations.NullMarked;
