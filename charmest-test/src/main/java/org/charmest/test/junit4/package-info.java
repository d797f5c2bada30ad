/** Charmest under JUnit 4. */
@NullMarked
package org.charmest.test.junit4;

import org.jspecify.annotations.NullMarked;
