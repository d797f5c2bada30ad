/** Facts about a failure: how a matcher adds them, and how a reporter reads them. */
@NullMarked
package org.charmest.explain;

import org.jspecify.annotations.NullMarked;
