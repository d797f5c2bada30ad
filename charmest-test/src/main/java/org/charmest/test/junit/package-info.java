/** Charmest inside JUnit Jupiter: see {@link org.charmest.test.junit.Charmest}. */
@NullMarked
package org.charmest.test.junit;

import org.jspecify.annotations.NullMarked;
