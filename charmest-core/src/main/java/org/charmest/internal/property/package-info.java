/** Finds and reads the properties of beans and records, without {@code java.beans}. */
@NullMarked
package org.charmest.internal.property;

import org.jspecify.annotations.NullMarked;
