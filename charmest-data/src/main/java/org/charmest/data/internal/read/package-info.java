/** Makes tables from text, workbooks, result sets and Java objects. */
@NullMarked
package org.charmest.data.internal.read;

import org.jspecify.annotations.NullMarked;
