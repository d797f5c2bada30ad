/** Running tests: which one a thread belongs to, and where its outcomes go. */
@NullMarked
package org.charmest.test.internal.run;

import org.jspecify.annotations.NullMarked;
