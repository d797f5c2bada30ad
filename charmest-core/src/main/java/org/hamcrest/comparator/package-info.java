/** Matchers that compare by a {@link java.util.Comparator}. */
@NullMarked
package org.hamcrest.comparator;

import org.jspecify.annotations.NullMarked;
