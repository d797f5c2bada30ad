/** Parses XML, and describes it to the structural comparison. */
@NullMarked
package org.charmest.data.internal.xml;

import org.jspecify.annotations.NullMarked;
