/** Matchers of numbers, vectors and matrices. */
@NullMarked
package org.charmest.matchers.number;

import org.jspecify.annotations.NullMarked;
