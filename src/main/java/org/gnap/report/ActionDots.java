package org.gnap.report;

import org.gnap.choice.Details;
import org.gnap.problem.Result;
import org.gnap.text.Figures;

/** Beside a small tree, a column for each paid action, with a dot for each taxon that it helps. */
final class ActionDots {
  /** With more, the columns would leave the tree no room. */
  private static final int MOST = 10;

  private static final double COLUMN = 16;

  private final Outcome outcome;
  private final Details details;
  private final int[] paid;

  ActionDots(Outcome outcome) {
    this.outcome = outcome;
    details = outcome.gnap.choices().details();
    int[] costly =
        details.paid(outcome.why.chosenRows()).stream()
            .filter(action -> details.actions().cost(action) > 0)
            .toArray();
    paid = costly.length <= MOST ? costly : new int[0];
  }

  double width() {
    return COLUMN * paid.length;
  }

  /**
   * Draws the columns at the right edge and their key from a height on. Returns the height below.
   */
  double draw(Svg svg, double top) {
    int lines = (paid.length + 1) / 2;
    for (int column = 0; column < paid.length; column++) {
      String letter = Character.toString('A' + column);
      double x = Svg.WIDTH - width() + COLUMN * (column + 0.5);
      svg.badge(x, TreeFigure.TOP - 19, letter);
      svg.line(
          x,
          TreeFigure.TOP - 10,
          x,
          TreeFigure.TOP + TreeFigure.ROW * outcome.tree.taxa() - 6,
          Svg.RULE,
          1);
      for (int taxon = 0; taxon < outcome.tree.taxa(); taxon++) {
        if (details.needs(outcome.why.chosenRows().row(taxon), paid[column])) {
          svg.dot(x, TreeFigure.TOP + TreeFigure.ROW * taxon, 3, Svg.INK, Svg.INK);
        }
      }
      Result.Action action = outcome.gnap.actions().get(paid[column]);
      double left = column < lines ? 8 : Svg.WIDTH / 2.0 + 8;
      double y = top + 9 + 18 * (column % lines);
      svg.badge(left, y, letter);
      svg.text(
          left + 13,
          y + 4,
          Svg.shortened(action.name(), 24) + ", " + Figures.rounded(action.cost().doubleValue(), 4),
          "");
    }
    return top + 18 * lines;
  }
}
