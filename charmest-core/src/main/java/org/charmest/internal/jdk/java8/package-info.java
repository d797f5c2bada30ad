/** What the build's {@code LowerToJava8} makes classes call. It is only in the Java 8 jar. */
@NullMarked
package org.charmest.internal.jdk.java8;

import org.jspecify.annotations.NullMarked;
