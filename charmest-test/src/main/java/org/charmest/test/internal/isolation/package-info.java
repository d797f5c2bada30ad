/** Puts back what a test changed in the JVM. */
@NullMarked
package org.charmest.test.internal.isolation;

import org.jspecify.annotations.NullMarked;
