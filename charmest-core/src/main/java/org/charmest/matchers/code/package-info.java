/** Matchers that run code, once per assertion. */
@NullMarked
package org.charmest.matchers.code;

import org.jspecify.annotations.NullMarked;
