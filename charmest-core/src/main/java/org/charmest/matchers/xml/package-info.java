/** Matchers that need {@code java.xml}. */
@NullMarked
package org.charmest.matchers.xml;

import org.jspecify.annotations.NullMarked;
