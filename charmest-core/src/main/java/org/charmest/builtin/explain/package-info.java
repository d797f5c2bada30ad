/** The mismatch text and the facts of each built-in matcher. */
@NullMarked
package org.charmest.builtin.explain;

import org.jspecify.annotations.NullMarked;
