/** Loads files within a size limit, and turns their bytes into text. */
@NullMarked
package org.charmest.data.internal.input;

import org.jspecify.annotations.NullMarked;
