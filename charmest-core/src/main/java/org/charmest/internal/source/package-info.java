/** Finds the source file of a class, and reads the text of a call from it. */
@NullMarked
package org.charmest.internal.source;

import org.jspecify.annotations.NullMarked;
