/** Compares two tables. */
@NullMarked
package org.charmest.data.internal.compare;

import org.jspecify.annotations.NullMarked;
