/** Searches the matcher catalogue. */
@NullMarked
package org.charmest.runner.catalogue;

import org.jspecify.annotations.NullMarked;
