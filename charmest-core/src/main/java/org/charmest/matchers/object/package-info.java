/** Matchers of properties, optionals and maps. */
@NullMarked
package org.charmest.matchers.object;

import org.jspecify.annotations.NullMarked;
