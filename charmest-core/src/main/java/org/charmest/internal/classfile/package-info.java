/** Reads from class files what reflection cannot tell. */
@NullMarked
package org.charmest.internal.classfile;

import org.jspecify.annotations.NullMarked;
