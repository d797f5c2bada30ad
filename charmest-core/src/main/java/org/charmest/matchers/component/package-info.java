/** Finds AWT and Swing components. No other package of the core needs AWT. */
@NullMarked
package org.charmest.matchers.component;

import org.jspecify.annotations.NullMarked;
