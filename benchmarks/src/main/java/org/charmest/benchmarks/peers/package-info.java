/** The same assertions in Charmest, Hamcrest, AssertJ, Truth and plain Java. */
@NullMarked
package org.charmest.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
