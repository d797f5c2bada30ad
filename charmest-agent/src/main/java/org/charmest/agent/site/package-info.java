/** Finds the assertions in a class file, and the instructions that compute what they test. */
@NullMarked
package org.charmest.agent.site;

import org.jspecify.annotations.NullMarked;
