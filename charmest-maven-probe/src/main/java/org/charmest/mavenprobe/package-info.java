/** Runs inside Maven, and tells the {@code charmest} command what the build does. Not an API. */
@NullMarked
package org.charmest.mavenprobe;

import org.jspecify.annotations.NullMarked;
