/** The entry point of the agent. Nothing in this module is for users to call. */
@NullMarked
package org.charmest.agent;

import org.jspecify.annotations.NullMarked;
