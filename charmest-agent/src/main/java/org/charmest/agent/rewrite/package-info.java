/** Adds the code that records an assertion's values, as its class is loaded. */
@NullMarked
package org.charmest.agent.rewrite;

import org.jspecify.annotations.NullMarked;
