/** What the reporters share with the test framework and the runner. Not for users. */
@NullMarked
package org.charmest.test.internal.report;

import org.jspecify.annotations.NullMarked;
