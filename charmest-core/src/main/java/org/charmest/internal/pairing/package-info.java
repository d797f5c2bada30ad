/** Pairs the members of two collections, one with one. */
@NullMarked
package org.charmest.internal.pairing;

import org.jspecify.annotations.NullMarked;
