/** Turns the recorded values of a failed assertion into facts. */
@NullMarked
package org.charmest.agent.explain;

import org.jspecify.annotations.NullMarked;
