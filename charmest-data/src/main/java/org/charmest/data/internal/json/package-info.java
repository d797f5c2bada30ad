/** Parses JSON, and describes it to the structural comparison. */
@NullMarked
package org.charmest.data.internal.json;

import org.jspecify.annotations.NullMarked;
