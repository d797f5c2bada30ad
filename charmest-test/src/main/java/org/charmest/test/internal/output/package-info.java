/** Captures what tests print. */
@NullMarked
package org.charmest.test.internal.output;

import org.jspecify.annotations.NullMarked;
