/** Charmest under TestNG. */
@NullMarked
package org.charmest.test.testng;

import org.jspecify.annotations.NullMarked;
