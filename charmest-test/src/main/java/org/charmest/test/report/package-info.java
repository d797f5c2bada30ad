/** The events of a test run, and the reporters that show, count and save them. */
@NullMarked
package org.charmest.test.report;

import org.jspecify.annotations.NullMarked;
