/** Compares two values part by part, without recursion. */
@NullMarked
package org.charmest.internal.structure;

import org.jspecify.annotations.NullMarked;
