package org.gnap.report;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gnap.analysis.Explanation;
import org.gnap.problem.Gnap;
import org.gnap.text.Figures;

/** Draws the value that is lost and the taxa at risk, each without the plan and with it. */
final class LossFigures {
  private static final String WITHOUT = "#9aa6b2";
  private static final String AVOIDABLE = Svg.WARNING;
  private static final String UNAVOIDABLE = "#e9b9a4";
  private static final double HEIGHT = 196;

  /** The survivals, in percent, below which taxa are counted as at risk. */
  private static final int[] PERCENTS = {25, 50, 75, 90};

  private LossFigures() {}

  /** Draws the loss, since a plan may add little to the whole value yet avert much of the loss. */
  static Figure loss(PlanEffect effect) {
    Gnap gnap = effect.gnap;
    Explanation.Totals totals = effect.explanation.totals();
    double whole = totals.whole();
    double without = Math.max(0, whole - totals.baseline().doubleValue());
    double with = Math.max(0, whole - totals.value().doubleValue());
    double unavoidable = Math.max(0, Math.min(with, whole - totals.richest().doubleValue()));
    boolean isAtStake = Math.max(without, with) > 1e-12 * whole;
    String noun =
        switch (gnap.measure()) {
          case DIVERSITY -> "expected loss of diversity";
          case SURVIVORS ->
              gnap.isWeighted() ? "expected extinctions, by weight" : "expected extinctions";
          case SECURED ->
              gnap.isWeighted()
                  ? "shortfall of secured taxa, by weight"
                  : "shortfall of secured taxa";
        };
    Svg svg = new Svg(isAtStake ? lossTitle(noun, without, with, whole) : "Nothing is at risk");
    double scale = isAtStake ? Svg.WIDTH / Math.max(without, with) : 0;
    bar(svg, 44, "Without the plan", without, unavoidable, scale);
    bar(svg, 108, "With the plan", with, unavoidable, scale);
    if (without > with) {
      svg.box(scale * with, 116, scale * (without - with), 30, Svg.ACCENT);
      svg.text(
          Svg.WIDTH,
          108,
          Figures.rounded(without - with, 4) + " averted",
          "font-weight='600' text-anchor='end' fill='" + Svg.ACCENT + "'");
    }
    svg.key(0, 178, UNAVOIDABLE, "Lost whatever is spent");
    svg.key(160, 178, AVOIDABLE, "Lost, but within reach of the projects");
    svg.key(390, 178, Svg.ACCENT, "Averted");
    return svg.finish(HEIGHT, "loss-averted", "");
  }

  private static String lossTitle(String noun, double without, double with, double whole) {
    if (with - without > 1e-12 * whole) {
      return "The plan adds to the " + noun;
    }
    double percent = Math.max(0, Math.round(1e6 * (without - with) / without) / 1e4);
    return "The plan averts " + Figures.rounded(percent, 3) + "% of the " + noun;
  }

  private static void bar(
      Svg svg, double y, String name, double loss, double unavoidable, double scale) {
    svg.text(0, y, name + ": " + Figures.rounded(scale == 0 ? 0 : loss, 4), "font-weight='600'");
    svg.box(0, y + 8, scale * loss, 30, AVOIDABLE);
    svg.box(0, y + 8, scale * Math.min(unavoidable, loss), 30, UNAVOIDABLE);
  }

  static Figure risk(PlanEffect effect) {
    long[] before = countsAtRisk(effect, effect::before);
    long[] after = countsAtRisk(effect, effect::after);
    Svg svg = new Svg("Taxa at risk");
    double left = 132;
    long maxCount =
        LongStream.concat(Arrays.stream(before), Arrays.stream(after)).max().orElseThrow();
    double scale = (Svg.WIDTH - left - 60) / Math.max(1, maxCount);
    for (int level = 0; level < PERCENTS.length; level++) {
      double y = 32 + 33 * level;
      svg.text(left - 8, y + 17, "Survival below " + PERCENTS[level] + "%", "text-anchor='end'");
      svg.box(left, y, scale * before[level], 12, WITHOUT);
      svg.label(left + scale * before[level] + 6, y + 10, Figures.grouped(before[level]), "start");
      svg.box(left, y + 13, scale * after[level], 12, Svg.ACCENT);
      svg.text(
          left + scale * after[level] + 6,
          y + 23,
          Figures.grouped(after[level]),
          "font-size='11' font-weight='600'");
    }
    svg.key(left, 178, WITHOUT, "Without the plan");
    svg.key(left + 125, 178, Svg.ACCENT, "With the plan");
    return svg.finish(HEIGHT, "taxa-at-risk", "");
  }

  private static long[] countsAtRisk(PlanEffect effect, IntToDoubleFunction survival) {
    return Arrays.stream(PERCENTS)
        .mapToLong(
            percent ->
                IntStream.range(0, effect.tree.taxa())
                    .filter(taxon -> 100 * survival.applyAsDouble(taxon) + 1e-7 < percent)
                    .count())
        .toArray();
  }
}
