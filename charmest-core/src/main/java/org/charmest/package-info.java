/** Matchers beyond Hamcrest's, and the means to write your own. */
@NullMarked
package org.charmest;

import org.jspecify.annotations.NullMarked;
