package org.gnap.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.Funding;
import org.gnap.choice.Choices;
import org.gnap.problem.Thresholds;
import org.gnap.text.Figures;

/** An arrow for each of some taxa, from its survival without the plan to that with it. */
final class TaxonArrows {
  private static final int MOST_RANKED = 32;
  private static final double NAMES = 176;
  private static final double PROJECTS = 376;

  private final Outcome outcome;
  private final int[] places;
  private final Axis x = Axis.of(0, 1, NAMES + 12, PROJECTS - 26);

  TaxonArrows(Outcome outcome) {
    this.outcome = outcome;
    places = outcome.why.placesInFunded();
  }

  /** Every taxon of a small tree, in its order and on its lines. Otherwise those that add most. */
  Figure draw() {
    List<Funding> funded = outcome.why.funded();
    boolean isWhole = outcome.tree.taxa() <= TreeFigure.MOST_LISTED;
    int[] taxa =
        isWhole
            ? IntStream.range(0, outcome.tree.taxa()).toArray()
            : Arrays.stream(outcome.why.top(MOST_RANKED))
                .map(place -> funded.get(place).group())
                .toArray();
    Svg svg =
        new Svg(
            isWhole
                ? "Each taxon's chance of survival"
                : taxa.length == 0
                    ? "The plan funds no taxon"
                    : taxa.length == funded.size()
                        ? "The funded taxa"
                        : "The "
                            + taxa.length
                            + " that add most, of "
                            + Figures.grouped(funded.size())
                            + " funded taxa");
    double bottom = TreeFigure.TOP + TreeFigure.ROW * taxa.length;
    svg.label(PROJECTS, 36, "Project", "start");
    svg.label(Svg.WIDTH, 36, "Adds", "end");
    for (int percent = 0; percent <= 100; percent += 25) {
      svg.line(
          x.at(percent / 100.0),
          TreeFigure.TOP - 10,
          x.at(percent / 100.0),
          bottom - 6,
          Svg.RULE,
          1);
      svg.label(x.at(percent / 100.0), 36, percent + "%", "middle");
    }
    for (int line = 0; line < taxa.length; line++) {
      draw(svg, taxa[line], TreeFigure.TOP + TreeFigure.ROW * line);
    }
    svg.dot(4, bottom + 12, 2.8, "#fff", Svg.MUTED);
    svg.label(13, bottom + 16, "Survival without the plan", "start");
    svg.arrow(160, 182, bottom + 12, RiseColours.of(0.3));
    svg.label(189, bottom + 16, "With the plan", "start");
    if (!marks().isEmpty()) {
      svg.line(290, bottom + 6, 290, bottom + 18, "#d9592b", 1.6);
      svg.label(
          298, bottom + 16, outcome.gnap.thresholds().isEmpty() ? "Floor" : "Threshold", "start");
    }
    return svg.finish(
        bottom + 22,
        "survival-by-taxon",
        "A taxon adds the "
            + outcome.valueNoun()
            + " that would be lost if it alone went back to its cheapest project.");
  }

  /** All have the decimals that give the greatest three digits, so that they line up. */
  private String gain(Funding funding) {
    double most = Math.abs(outcome.why.funded().get(outcome.why.top(1)[0]).gain());
    return outcome.gnap.evaluator().isExact() || most < 0.01 || most >= 100
        ? Figures.rounded(funding.gain(), 3)
        : BigDecimal.valueOf(funding.gain())
            .setScale(2 - (int) Math.floor(Math.log10(most)), RoundingMode.HALF_EVEN)
            .toPlainString();
  }

  private Thresholds marks() {
    return outcome.gnap.thresholds().isEmpty() ? outcome.gnap.floors() : outcome.gnap.thresholds();
  }

  private void draw(Svg svg, int taxon, double y) {
    double before = outcome.before(taxon);
    double after = outcome.after(taxon);
    svg.text(
        NAMES,
        y + 4,
        Svg.shortened(outcome.tree.name(taxon), 29),
        "text-anchor='end' font-style='italic'"
            + (places[taxon] < 0 ? " fill='" + Svg.MUTED + "'" : ""));
    marks()
        .of(taxon)
        .map(BigFraction::doubleValue)
        .ifPresent(mark -> svg.line(x.at(mark), y - 6, x.at(mark), y + 6, "#d9592b", 1.6));
    if (before != after) {
      svg.arrow(x.at(before), x.at(after), y, RiseColours.of(after - before));
    }
    svg.dot(x.at(before), y, 2.8, "#fff", Svg.MUTED);
    if (places[taxon] >= 0) {
      Funding funding = outcome.why.funded().get(places[taxon]);
      Choices choices = outcome.gnap.choices();
      String name = choices.rowName(funding.row());
      boolean isForced = choices.size(taxon) == 1;
      svg.text(
          PROJECTS,
          y + 4,
          isForced ? Svg.shortened(name, 11) + " (locked)" : Svg.shortened(name, 18),
          "font-size='11'");
      svg.text(Svg.WIDTH, y + 4, gain(funding), "font-size='11' text-anchor='end'");
    }
  }
}
