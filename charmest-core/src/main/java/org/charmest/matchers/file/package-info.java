/** Matchers of paths and of what files hold. */
@NullMarked
package org.charmest.matchers.file;

import org.jspecify.annotations.NullMarked;
