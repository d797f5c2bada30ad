/** Matchers of iterables, and the adapter for arrays, streams and iterators. */
@NullMarked
package org.charmest.matchers.sequence;

import org.jspecify.annotations.NullMarked;
