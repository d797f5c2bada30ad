/** Matchers made from a lambda or from another matcher, and what the other topics share. */
@NullMarked
package org.charmest.matchers.custom;

import org.jspecify.annotations.NullMarked;
