/** The models behind {@code deepEqualTo} and {@code like}. */
@NullMarked
package org.charmest.matchers.structure;

import org.jspecify.annotations.NullMarked;
