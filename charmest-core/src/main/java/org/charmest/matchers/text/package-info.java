/** Matchers of text. */
@NullMarked
package org.charmest.matchers.text;

import org.jspecify.annotations.NullMarked;
