/** What JSON and XML share: reading the actual document, and the report of differences by path. */
@NullMarked
package org.charmest.data.internal.document;

import org.jspecify.annotations.NullMarked;
