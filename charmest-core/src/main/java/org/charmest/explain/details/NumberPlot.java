package org.charmest.explain.details;

import java.util.List;

/**
 * Compared numbers, thinned to what a screen can show.
 *
 * @param name the name of a table's column, or empty
 * @param count how many pairs of numbers there were
 * @param grid the shape of a matrix
 * @param isRelative whether errors and tolerances are shares of the expected number
 * @param failures where the numbers fail
 * @param points the pairs that were kept, by rising index
 */
public record NumberPlot(
    String name, int count, Blocks grid, boolean isRelative, Failing failures, List<Point> points) {

  /**
   * How a matrix is divided into the blocks that each give one point.
   *
   * @param columns the matrix's width, or 0 for a series
   * @param height the rows in a block
   * @param width the columns in a block
   */
  public record Blocks(int columns, int height, int width) {}

  /**
   * The pairs that fail.
   *
   * @param count how many do
   * @param first the index of the first
   * @param last the index of the last
   * @param worst the index of the one with the lowest log relative error
   */
  public record Failing(int count, int first, int last, int worst) {}

  /** One pair. Its parts are as in {@link ComparedNumbers}. */
  public record Point(
      int index,
      String label,
      double expected,
      double actual,
      double lre,
      double tolerance,
      boolean fails) {}
}
