/** Turns what the JUnit Platform reports into our events. */
@NullMarked
package org.charmest.test.internal.platform;

import org.jspecify.annotations.NullMarked;
