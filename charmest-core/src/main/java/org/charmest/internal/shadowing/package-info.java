/** Notices when another jar's {@code org.hamcrest} classes come before ours. */
@NullMarked
package org.charmest.internal.shadowing;

import org.jspecify.annotations.NullMarked;
