/** Compiles sources in this JVM and reads the classes that result. */
@NullMarked
package org.charmest.runner.compile;

import org.jspecify.annotations.NullMarked;
