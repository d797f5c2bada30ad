/** Helps tests of AWT and Swing programs. Using it loads AWT. */
@NullMarked
package org.charmest.test.internal.gui;

import org.jspecify.annotations.NullMarked;
