/** Starts the command from the self-contained jar, using the JDK alone. */
@NullMarked
package org.charmest.runner.boot;

import org.jspecify.annotations.NullMarked;
