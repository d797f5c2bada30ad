/** Finds and reads the properties of beans and records. {@code java.beans} is optional. */
@NullMarked
package org.charmest.internal.property;

import org.jspecify.annotations.NullMarked;
