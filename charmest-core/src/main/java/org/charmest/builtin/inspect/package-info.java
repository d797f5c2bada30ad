/** The one place that looks inside a built-in matcher, or at what it is built from. */
@NullMarked
package org.charmest.builtin.inspect;

import org.jspecify.annotations.NullMarked;
