/** Pairs the items of two lists in any order, in about linear time. */
@NullMarked
package org.charmest.data.internal.unordered;

import org.jspecify.annotations.NullMarked;
