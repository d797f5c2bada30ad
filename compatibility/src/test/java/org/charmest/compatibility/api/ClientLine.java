package org.charmest.compatibility.api;

/**
 * One line of a program that uses a library.
 *
 * @param subject the type or member that it uses
 * @param code a class member, with {@code #} for its name
 * @param isGuess whether the line may be wrong for the old version too, and then proves nothing
 */
record ClientLine(String subject, String imports, String code, boolean isGuess) {}
