/** Matchers of text. */
@NullMarked
package org.hamcrest.text;

import org.jspecify.annotations.NullMarked;
