/** The contents of a table: its columns, their names and their types. */
@NullMarked
package org.charmest.data.internal.table;

import org.jspecify.annotations.NullMarked;
