/** What the built-in matchers share, and the facts that they add. Not for users. */
@NullMarked
package org.hamcrest.internal.support;

import org.jspecify.annotations.NullMarked;
