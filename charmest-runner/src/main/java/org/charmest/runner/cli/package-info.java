/** The commands, their options and what they print. */
@NullMarked
package org.charmest.runner.cli;

import org.jspecify.annotations.NullMarked;
