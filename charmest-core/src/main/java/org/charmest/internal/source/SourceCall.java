package org.charmest.internal.source;

import java.util.List;

/**
 * A method call as it is written.
 *
 * @param qualifier the token before the dot, or empty where the method's name stands alone
 * @param arguments at least one
 */
public record SourceCall(String qualifier, List<TokenRange> arguments) {}
