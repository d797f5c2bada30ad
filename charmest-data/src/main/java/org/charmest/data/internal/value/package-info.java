/** Reads, compares and prints single values: numbers, dates and text. */
@NullMarked
package org.charmest.data.internal.value;

import org.jspecify.annotations.NullMarked;
