/** Arithmetic for comparing numbers. */
@NullMarked
package org.charmest.internal.number;

import org.jspecify.annotations.NullMarked;
