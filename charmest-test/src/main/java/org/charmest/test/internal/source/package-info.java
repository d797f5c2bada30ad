/** Finds where an expectation was called. */
@NullMarked
package org.charmest.test.internal.source;

import org.jspecify.annotations.NullMarked;
