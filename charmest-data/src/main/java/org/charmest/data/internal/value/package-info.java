/** Compares and prints single values. */
@NullMarked
package org.charmest.data.internal.value;

import org.jspecify.annotations.NullMarked;
