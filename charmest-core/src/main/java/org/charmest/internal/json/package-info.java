/** Reads JSON, so that two texts can be compared by their paths. */
@NullMarked
package org.charmest.internal.json;

import org.jspecify.annotations.NullMarked;
