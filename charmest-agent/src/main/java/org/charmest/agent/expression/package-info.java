/** Rebuilds a tested expression from bytecode, and labels its parts from the source. */
@NullMarked
package org.charmest.agent.expression;

import org.jspecify.annotations.NullMarked;
