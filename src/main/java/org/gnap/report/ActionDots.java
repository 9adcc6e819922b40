package org.gnap.report;

import org.gnap.choice.Details;
import org.gnap.problem.Result;
import org.gnap.text.Figures;

/**
 * Draws, beside a small tree, a column for each paid action, with a dot for each taxon whose
 * project needs that action.
 */
final class ActionDots {
  /** With more actions none is drawn, since the columns would leave the tree no room. */
  private static final int MAX_ACTIONS = 10;

  private static final double COLUMN_WIDTH = 16;

  private final PlanEffect effect;
  private final Details details;
  private final int[] paid;

  ActionDots(PlanEffect effect) {
    this.effect = effect;
    details = effect.gnap.choices().details();
    int[] costly =
        details.paid(effect.explanation.chosenRows()).stream()
            .filter(action -> details.actions().cost(action) > 0)
            .toArray();
    paid = costly.length <= MAX_ACTIONS ? costly : new int[0];
  }

  double width() {
    return COLUMN_WIDTH * paid.length;
  }

  /** Draws the columns at the right, and their key from y = {@code top}. Returns the y below. */
  double draw(Svg svg, double top) {
    int keyLines = (paid.length + 1) / 2;
    for (int column = 0; column < paid.length; column++) {
      String letter = Character.toString('A' + column);
      double x = Svg.WIDTH - width() + COLUMN_WIDTH * (column + 0.5);
      svg.badge(x, TreeFigure.TOP - 19, letter);
      svg.line(x, TreeFigure.TOP - 10, x, TreeFigure.rowY(effect.tree.taxa()) - 6, Svg.GRID, 1);
      for (int taxon = 0; taxon < effect.tree.taxa(); taxon++) {
        if (details.needs(effect.explanation.chosenRows().row(taxon), paid[column])) {
          svg.dot(x, TreeFigure.rowY(taxon), 3, Svg.INK, Svg.INK);
        }
      }
      Result.Action action = effect.gnap.actions().get(paid[column]);
      double left = column < keyLines ? 8 : Svg.WIDTH / 2.0 + 8;
      double y = top + 9 + 18 * (column % keyLines);
      svg.badge(left, y, letter);
      String cost = Figures.rounded(action.cost().doubleValue(), 4);
      svg.text(left + 13, y + 4, Svg.shortened(action.name(), 24) + ", " + cost, "");
    }
    return top + 18 * keyLines;
  }
}
