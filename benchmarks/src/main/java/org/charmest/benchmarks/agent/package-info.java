/** What the agent adds to a test run and to the start of a JVM. */
@NullMarked
package org.charmest.benchmarks.agent;

import org.jspecify.annotations.NullMarked;
