/** What the reporters share with the runner: events as JSON, as text and as a page. */
@NullMarked
package org.charmest.test.internal.report;

import org.jspecify.annotations.NullMarked;
