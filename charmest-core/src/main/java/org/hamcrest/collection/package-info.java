/** Matchers of iterables, collections, arrays and maps. */
@NullMarked
package org.hamcrest.collection;

import org.jspecify.annotations.NullMarked;
