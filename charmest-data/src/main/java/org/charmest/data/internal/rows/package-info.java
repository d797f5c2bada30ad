/** Pairs the rows of two tables: in order, by key or in any order. */
@NullMarked
package org.charmest.data.internal.rows;

import org.jspecify.annotations.NullMarked;
