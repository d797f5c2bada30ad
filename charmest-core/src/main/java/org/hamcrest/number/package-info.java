/** Matchers of numbers and other ordered values. */
@NullMarked
package org.hamcrest.number;

import org.jspecify.annotations.NullMarked;
