/** Captures System.out and System.err, for the matchers of code and for whole tests. */
@NullMarked
package org.charmest.internal.output;

import org.jspecify.annotations.NullMarked;
