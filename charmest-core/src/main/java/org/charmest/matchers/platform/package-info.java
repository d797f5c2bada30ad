/** Matchers that are skipped, or chosen by the platform. */
@NullMarked
package org.charmest.matchers.platform;

import org.jspecify.annotations.NullMarked;
