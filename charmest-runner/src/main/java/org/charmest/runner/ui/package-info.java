/** The browser page of {@code charmest ui}, and the server behind it. */
@NullMarked
package org.charmest.runner.ui;

import org.jspecify.annotations.NullMarked;
