/** Finds where an expectation was called, and the source text of its expression. */
@NullMarked
package org.charmest.test.internal.source;

import org.jspecify.annotations.NullMarked;
