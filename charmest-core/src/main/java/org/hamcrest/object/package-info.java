/** Matchers of an object's text, type, fields or source. */
@NullMarked
package org.hamcrest.object;

import org.jspecify.annotations.NullMarked;
