package org.charmest.builtin.search;

/**
 * Marks {@code greaterThan} and its kin, and a range of two of them. They never skip and remember
 * nothing, so a passing assertion need not begin a state, which would cost more than their check.
 */
public interface Stateless {}
