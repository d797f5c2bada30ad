/** Matchers of files. */
@NullMarked
package org.hamcrest.io;

import org.jspecify.annotations.NullMarked;
