/** Lets the runner and the Platform listener follow tests without replacing the user's reporter. */
@NullMarked
package org.charmest.test.internal.hook;

import org.jspecify.annotations.NullMarked;
