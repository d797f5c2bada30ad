/** Says what a failing assertion tested, from the source or from {@code charmest-agent}. */
@NullMarked
package org.charmest.explain.tested;

import org.jspecify.annotations.NullMarked;
