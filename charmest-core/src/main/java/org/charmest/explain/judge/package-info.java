/** Asks matchers for their answers, and holds the state of the assertion under way. */
@NullMarked
package org.charmest.explain.judge;

import org.jspecify.annotations.NullMarked;
