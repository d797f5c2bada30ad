/** The equality of {@code equalTo}. */
@NullMarked
package org.charmest.internal.equality;

import org.jspecify.annotations.NullMarked;
