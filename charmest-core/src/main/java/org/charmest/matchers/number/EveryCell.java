package org.charmest.matchers.number;

import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** A matrix in which every cell matches. */
public final class EveryCell extends TypedMatcher<double[][]> {
  private final Matcher<?> matcher;

  public EveryCell(Matcher<?> matcher) {
    super(double[][].class);
    this.matcher = Untyped.of(matcher);
  }

  @Override
  protected boolean matchesSafely(double[][] matrix) {
    if (!NumberGrid.of(matrix).isRectangular()) {
      return cannotJudge(matrix);
    }
    Answer all = Answer.ALL_OF_NOTHING;
    for (double[] row : matrix) {
      for (double cell : row) {
        all = all.and(Answer.of(matcher, cell));
        if (all.isMismatch()) {
          return false;
        }
      }
    }
    return all.give();
  }

  @Override
  protected void describeMismatchSafely(double[][] matrix, Description mismatch) {
    NumberGrid cells = NumberGrid.of(matrix);
    long failing = cells.isRectangular() ? describeFailingCells(cells, mismatch) : 0;
    if (failing == 0) {
      mismatch.appendText("was " + cells.shape());
    }
  }

  /** Describes the first failing cell, lists the next few, and returns how many there are. */
  private long describeFailingCells(NumberGrid cells, Description mismatch) {
    int limit = Limits.shown();
    List<String> others = new ArrayList<>();
    long failing = 0;
    for (int row = 0; row < cells.rowCount(); row++) {
      for (int column = 0; column < cells.columnCount(); column++) {
        double cell = cells.at(row, column);
        if (Answer.of(matcher, cell).passes()) {
          continue;
        }
        if (failing++ == 0) {
          String position = cells.position(row, column);
          mismatch.appendText("cell " + position + ": ");
          Facts.describeMismatchAt(position, matcher, cell, mismatch);
        } else if (others.size() < limit) {
          others.add(cell + " at " + cells.position(row, column));
        }
      }
    }
    if (failing > 1) {
      Facts.of(mismatch).add(new Fact.Items("also failing", others, failing - 1 - others.size()));
    }
    return failing;
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a matrix in which every cell is ").appendDescriptionOf(matcher);
  }
}
