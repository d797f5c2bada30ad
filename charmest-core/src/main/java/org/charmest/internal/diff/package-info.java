/** The sequence diff, which aligns lines, list items and table rows by their indexes. */
@NullMarked
package org.charmest.internal.diff;

import org.jspecify.annotations.NullMarked;
