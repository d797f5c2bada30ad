/** Collects the text and facts of a failure, and lays them out. */
@NullMarked
package org.charmest.explain.internal;

import org.jspecify.annotations.NullMarked;
