/** Turns the differences between two values into facts. */
@NullMarked
package org.charmest.explain.internal.difference;

import org.jspecify.annotations.NullMarked;
