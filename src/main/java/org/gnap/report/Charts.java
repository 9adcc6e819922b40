package org.gnap.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.analysis.Subtotal;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;
import org.gnap.text.Figures;

/** Draws the budget curve, the histogram of optima over a sample of trees, and bars of spending. */
final class Charts {
  private static final double TOP = 48;
  private static final double BOTTOM = 270;
  private static final double RIGHT = Svg.WIDTH - 16;
  private static final int MAX_BARS = 10;
  private static final int BINS = 20;

  /** The best value found at a budget. */
  record CurvePoint(double budget, double value, boolean isProven) {
    /** Returns a point for each result that has a plan. Each must have a budget. */
    static Stream<CurvePoint> ofAll(Stream<Result> results) {
      return results.filter(Result::hasPlan).map(CurvePoint::of);
    }

    private static CurvePoint of(Result result) {
      return new CurvePoint(
          result.question().budget().orElseThrow().doubleValue(),
          result.value().doubleValue(),
          result.status() == Result.Status.OPTIMAL);
    }
  }

  private Charts() {}

  static String valueName(Instance instance) {
    String noun = instance instanceof Gnap gnap ? gnap.valueName() : "value";
    return Character.toUpperCase(noun.charAt(0)) + noun.substring(1);
  }

  /**
   * Draws value against budget, with the report's own plan {@code marked}.
   *
   * @param freeOptima the optima without nesting if the points are a priority list, or else empty
   */
  static Figure budgetCurve(
      Instance instance, List<CurvePoint> points, List<CurvePoint> freeOptima, CurvePoint marked) {
    List<CurvePoint> all =
        Stream.concat(points.stream(), Stream.of(marked))
            .sorted(Comparator.comparingDouble(CurvePoint::budget))
            .toList();
    double min = all.stream().mapToDouble(CurvePoint::value).min().orElseThrow();
    double max =
        Stream.concat(all.stream(), freeOptima.stream())
            .mapToDouble(CurvePoint::value)
            .max()
            .orElseThrow();
    Axis y = Axis.of(Math.max(0, min - (max - min) / 16), max + (max - min) / 16, BOTTOM, TOP);
    Axis x = Axis.of(all.get(0).budget(), all.get(all.size() - 1).budget(), y.labelWidth(), RIGHT);
    Svg svg = new Svg("What each budget buys");
    svg.label(0, 36, valueName(instance), "start");
    y.drawVertical(svg, x.from(), RIGHT);
    x.drawHorizontal(svg, BOTTOM, "Budget");
    if (!freeOptima.isEmpty()) {
      svg.path(polyline(freeOptima, x, y), Svg.WARNING, 1.2);
      freeOptima.forEach(
          point -> svg.dot(x.at(point.budget()), y.at(point.value()), 3.6, "#fff", Svg.WARNING));
      svg.key(RIGHT - 130, BOTTOM - 34, Svg.ACCENT, "Priority list");
      svg.key(RIGHT - 130, BOTTOM - 16, Svg.WARNING, "Free optimum");
    }
    svg.path(polyline(all, x, y), Svg.ACCENT, 1.6);
    for (CurvePoint point : points) {
      String fill = point.isProven() ? Svg.ACCENT : "#fff";
      svg.dot(x.at(point.budget()), y.at(point.value()), 2.2, fill, Svg.ACCENT);
    }
    double markX = x.at(marked.budget());
    double markY = y.at(marked.value());
    svg.line(markX, markY, markX, BOTTOM, Svg.INK, 0.6);
    svg.dot(markX, markY, 5.5, Svg.HIGHLIGHT, Svg.INK);
    boolean onLeft = markX > RIGHT - 80;
    svg.text(
        markX + (onLeft ? -8 : 9),
        markY > BOTTOM - 24 ? markY + 2 : markY + 19,
        "This plan",
        "font-weight='600' stroke='#fff' stroke-width='4' paint-order='stroke' text-anchor='"
            + (onLeft ? "end" : "start")
            + "'");
    String unproven =
        points.stream().allMatch(CurvePoint::isProven)
            ? ""
            : " A hollow point is the best found before a limit.";
    return svg.finish(
        BOTTOM + 38,
        "budget-curve",
        (freeOptima.isEmpty()
                ? "Each point is the best plan at its budget, and the line only joins them. A plan need not contain the plans of smaller budgets."
                : "Each point is the best plan that keeps the one before, and each ring the best without that rule. The lines only join them.")
            + unproven);
  }

  private static String polyline(List<CurvePoint> points, Axis x, Axis y) {
    return points.stream()
        .map(point -> Svg.point(x.at(point.budget()), y.at(point.value())))
        .collect(Collectors.joining("L", "M", ""));
  }

  /** Draws a histogram of the trees' optima, with one plan's mean value marked. */
  static Figure optimaHistogram(
      Instance instance, double[] optima, boolean areProven, double planMean) {
    double least = Math.min(planMean, Arrays.stream(optima).min().orElseThrow());
    Axis x = Axis.of(least, Arrays.stream(optima).max().orElseThrow(), 44, RIGHT);
    int[] counts = new int[BINS];
    for (double optimum : optima) {
      counts[(int) Math.min(BINS - 1, BINS * (optimum - x.low()) / (x.high() - x.low()))]++;
    }
    Axis y = Axis.of(0, Math.max(5, Arrays.stream(counts).max().orElseThrow()), BOTTOM, TOP + 10);
    Svg svg = new Svg(areProven ? "The optimum on each tree" : "The best value found on each tree");
    svg.label(0, 36, "Trees", "start");
    y.drawVertical(svg, x.from(), RIGHT);
    double width = (RIGHT - x.from()) / BINS;
    for (int bin = 0; bin < BINS; bin++) {
      double top = y.at(counts[bin]);
      svg.box(x.from() + bin * width + 1, top, width - 2, BOTTOM - top, Svg.ACCENT);
    }
    x.drawHorizontal(svg, BOTTOM, valueName(instance));
    svg.line(x.at(planMean), TOP, x.at(planMean), BOTTOM, Svg.HIGHLIGHT, 2.5);
    svg.text(
        Math.max(110, Math.min(RIGHT - 55, x.at(planMean))),
        TOP - 6,
        "This plan's mean",
        "font-weight='600' text-anchor='middle'");
    return svg.finish(
        BOTTOM + 38, "optimum-by-tree", "Each tree was solved on its own at the same budget.");
  }

  /** Draws a bar for each of the largest subtotals. Subtotals of 0 are left out. */
  static Figure spendBars(String noun, List<Subtotal> all, Terms terms) {
    List<Subtotal> paid =
        Subtotal.truncate(all.stream().filter(each -> each.cost().signum() > 0).toList(), MAX_BARS);
    Svg svg = new Svg("Spend by " + noun);
    int longestHeading =
        paid.stream().mapToInt(each -> Svg.shortened(each.heading(), 22).length()).max().orElse(0);
    double left = 12 + 6.6 * longestHeading;
    double maxCost = paid.stream().mapToDouble(each -> each.cost().doubleValue()).max().orElse(1);
    double y = 32;
    for (Subtotal each : paid) {
      double width = Math.max(1, (Svg.WIDTH - left - 130) * each.cost().doubleValue() / maxCost);
      svg.text(left - 8, y + 18, Svg.shortened(each.heading(), 22), "text-anchor='end'");
      svg.box(left, y + 2, width, 24, Svg.ACCENT);
      svg.text(left + width + 6, y + 12, Figures.grouped(each.cost()), "font-weight='600'");
      svg.label(
          left + width + 6,
          y + 25,
          each.fundedCount() == each.count()
              ? terms.count(each.count())
              : Figures.grouped(each.fundedCount())
                  + " of "
                  + Figures.grouped(each.count())
                  + " funded",
          "start");
      y += 34;
    }
    if (paid.isEmpty()) {
      svg.label(0, y + 12, "The plan spends nothing.", "start");
    }
    return svg.finish(Math.max(y, 56), "spend-by-" + noun, "");
  }
}
