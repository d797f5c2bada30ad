/** What rewritten classes call while they run. */
@NullMarked
package org.charmest.agent.record;

import org.jspecify.annotations.NullMarked;
