/** Prints any value in bounded time and memory. */
@NullMarked
package org.charmest.internal.print;

import org.jspecify.annotations.NullMarked;
