/** Finds the separator, the header and the fields of delimited text. */
@NullMarked
package org.charmest.data.internal.csv;

import org.jspecify.annotations.NullMarked;
