/** Matchers of dates and times. */
@NullMarked
package org.charmest.matchers.time;

import org.jspecify.annotations.NullMarked;
