/** Reads numbers, dates and times from the text of a cell. */
@NullMarked
package org.charmest.data.internal.spelling;

import org.jspecify.annotations.NullMarked;
