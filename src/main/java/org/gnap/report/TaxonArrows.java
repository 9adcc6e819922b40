package org.gnap.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.FundedRow;
import org.gnap.choice.Choices;
import org.gnap.problem.Thresholds;
import org.gnap.text.Figures;

/** Draws an arrow for each taxon, from its survival without the plan to its survival with it. */
final class TaxonArrows {
  private static final int MAX_RANKED = 32;
  private static final double NAMES_X = 176;
  private static final double PROJECTS_X = 376;

  private final PlanEffect effect;
  private final int[] fundingOf;
  private final Axis x = Axis.of(0, 1, NAMES_X + 12, PROJECTS_X - 26);

  TaxonArrows(PlanEffect effect) {
    this.effect = effect;
    fundingOf = effect.explanation.fundedIndexOfEntry();
  }

  /**
   * Draws every taxon of a small tree, level with its row in the {@link TreeFigure}. Of a larger
   * tree it draws the funded taxa that add most.
   */
  Figure draw() {
    List<FundedRow> funded = effect.explanation.fundedRows();
    boolean showsAll = effect.tree.taxa() <= TreeFigure.MAX_LISTED_TAXA;
    int[] taxa =
        showsAll
            ? IntStream.range(0, effect.tree.taxa()).toArray()
            : Arrays.stream(effect.explanation.topByGain(MAX_RANKED))
                .map(place -> funded.get(place).group())
                .toArray();
    Svg svg =
        new Svg(
            showsAll ? "Each taxon's chance of survival" : rankedTitle(taxa.length, funded.size()));
    double bottom = TreeFigure.rowY(taxa.length);
    svg.label(PROJECTS_X, 36, "Project", "start");
    svg.label(Svg.WIDTH, 36, "Adds", "end");
    for (int percent = 0; percent <= 100; percent += 25) {
      double gridX = x.at(percent / 100.0);
      svg.line(gridX, TreeFigure.TOP - 10, gridX, bottom - 6, Svg.GRID, 1);
      svg.label(gridX, 36, percent + "%", "middle");
    }
    for (int line = 0; line < taxa.length; line++) {
      drawTaxon(svg, taxa[line], TreeFigure.rowY(line));
    }
    svg.dot(4, bottom + 12, 2.8, "#fff", Svg.MUTED);
    svg.label(13, bottom + 16, "Survival without the plan", "start");
    svg.arrow(160, 182, bottom + 12, RiseColours.of(0.3));
    svg.label(189, bottom + 16, "With the plan", "start");
    if (!marks().isEmpty()) {
      svg.line(290, bottom + 6, 290, bottom + 18, Svg.WARNING, 1.6);
      svg.label(
          298, bottom + 16, effect.gnap.thresholds().isEmpty() ? "Floor" : "Threshold", "start");
    }
    return svg.finish(
        bottom + 22,
        "survival-by-taxon",
        "A taxon adds the "
            + PlanEffect.valueNoun(effect.gnap)
            + " that would be lost if it alone went back to its cheapest project.");
  }

  private static String rankedTitle(int shown, int funded) {
    if (shown == 0) {
      return "The plan funds no taxon";
    }
    return shown == funded
        ? "The funded taxa"
        : "The " + shown + " that add most, of " + Figures.grouped(funded) + " funded taxa";
  }

  /** Formats a gain with the decimals that give the greatest gain three digits, so all line up. */
  private String gainText(FundedRow funding) {
    double maxGain =
        Math.abs(effect.explanation.fundedRows().get(effect.explanation.topByGain(1)[0]).gain());
    return effect.gnap.valueFunction().isExact() || maxGain < 0.01 || maxGain >= 100
        ? Figures.rounded(funding.gain(), 3)
        : BigDecimal.valueOf(funding.gain())
            .setScale(2 - (int) Math.floor(Math.log10(maxGain)), RoundingMode.HALF_EVEN)
            .toPlainString();
  }

  private Thresholds marks() {
    return effect.gnap.thresholds().isEmpty() ? effect.gnap.floors() : effect.gnap.thresholds();
  }

  private void drawTaxon(Svg svg, int taxon, double y) {
    double before = effect.before(taxon);
    double after = effect.after(taxon);
    svg.text(
        NAMES_X,
        y + 4,
        Svg.shortened(effect.tree.name(taxon), 29),
        "text-anchor='end' font-style='italic'"
            + (fundingOf[taxon] < 0 ? " fill='" + Svg.MUTED + "'" : ""));
    marks()
        .of(taxon)
        .map(BigFraction::doubleValue)
        .ifPresent(mark -> svg.line(x.at(mark), y - 6, x.at(mark), y + 6, Svg.WARNING, 1.6));
    if (before != after) {
      svg.arrow(x.at(before), x.at(after), y, RiseColours.of(after - before));
    }
    svg.dot(x.at(before), y, 2.8, "#fff", Svg.MUTED);
    if (fundingOf[taxon] >= 0) {
      FundedRow funding = effect.explanation.fundedRows().get(fundingOf[taxon]);
      Choices choices = effect.gnap.choices();
      String name = choices.rowName(funding.row());
      boolean isLocked = choices.size(taxon) == 1;
      svg.text(
          PROJECTS_X,
          y + 4,
          isLocked ? Svg.shortened(name, 11) + " (locked)" : Svg.shortened(name, 18),
          "font-size='11'");
      svg.text(Svg.WIDTH, y + 4, gainText(funding), "font-size='11' text-anchor='end'");
    }
  }
}
