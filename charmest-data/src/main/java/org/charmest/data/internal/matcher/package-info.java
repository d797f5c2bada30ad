/** The matchers for one part of a table or of JSON. */
@NullMarked
package org.charmest.data.internal.matcher;

import org.jspecify.annotations.NullMarked;
