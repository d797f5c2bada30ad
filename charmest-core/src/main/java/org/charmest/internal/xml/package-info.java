/** Reading XML. Only the matchers that need {@code java.xml} load this package. */
@NullMarked
package org.charmest.internal.xml;

import org.jspecify.annotations.NullMarked;
