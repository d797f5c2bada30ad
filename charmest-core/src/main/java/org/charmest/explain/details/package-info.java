/**
 * What the browser page shows beyond a failure's message: whole values, every difference, plots.
 */
@NullMarked
package org.charmest.explain.details;

import org.jspecify.annotations.NullMarked;
