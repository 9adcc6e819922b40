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

/** The budget curve, the spread over trees, and bars of spending. */
final class Charts {
  private static final double TOP = 48;
  private static final double BOTTOM = 270;
  private static final double RIGHT = Svg.WIDTH - 16;
  private static final int MOST_BARS = 10;
  private static final int BINS = 20;
  private static final String FREE = "#d9592b";

  /** The best value found at a budget. */
  record Point(double budget, double value, boolean isProven) {
    /** The caller guarantees a budget and a plan. */
    static Point of(Result result) {
      return new Point(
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
   * @param free the optima without nesting, if the points are nested
   */
  static Figure budgetCurve(Instance instance, List<Point> points, List<Point> free, Point marked) {
    List<Point> all =
        Stream.concat(points.stream(), Stream.of(marked))
            .sorted(Comparator.comparingDouble(Point::budget))
            .toList();
    double least = all.stream().mapToDouble(Point::value).min().orElseThrow();
    double most =
        Stream.concat(all.stream(), free.stream()).mapToDouble(Point::value).max().orElseThrow();
    Axis y =
        Axis.of(Math.max(0, least - (most - least) / 16), most + (most - least) / 16, BOTTOM, TOP);
    Axis x = Axis.of(all.get(0).budget(), all.get(all.size() - 1).budget(), y.labelWidth(), RIGHT);
    Svg svg = new Svg("What each budget buys");
    svg.label(0, 36, valueName(instance), "start");
    y.drawUp(svg, x.from(), RIGHT);
    x.drawAcross(svg, BOTTOM, "Budget");
    if (!free.isEmpty()) {
      svg.path(line(free, x, y), FREE, 1.2);
      free.forEach(point -> svg.dot(x.at(point.budget()), y.at(point.value()), 3.6, "#fff", FREE));
      svg.key(RIGHT - 130, BOTTOM - 34, Svg.ACCENT, "Priority list");
      svg.key(RIGHT - 130, BOTTOM - 16, FREE, "Free optimum");
    }
    svg.path(line(all, x, y), Svg.ACCENT, 1.6);
    points.forEach(
        point ->
            svg.dot(
                x.at(point.budget()),
                y.at(point.value()),
                2.2,
                point.isProven() ? Svg.ACCENT : "#fff",
                Svg.ACCENT));
    double markX = x.at(marked.budget());
    double markY = y.at(marked.value());
    svg.line(markX, markY, markX, BOTTOM, Svg.INK, 0.6);
    svg.dot(markX, markY, 5.5, "#e5a02e", Svg.INK);
    boolean onLeft = markX > RIGHT - 80;
    svg.text(
        markX + (onLeft ? -8 : 9),
        markY > BOTTOM - 24 ? markY + 2 : markY + 19,
        "This plan",
        "font-weight='600' stroke='#fff' stroke-width='4' paint-order='stroke' text-anchor='"
            + (onLeft ? "end" : "start")
            + "'");
    String unproven =
        points.stream().allMatch(Point::isProven)
            ? ""
            : " A hollow point is the best found before a limit.";
    return svg.finish(
        BOTTOM + 38,
        "budget-curve",
        (free.isEmpty()
                ? "Each point is the best plan at its budget, and the line only joins them. A plan need not contain the plans of smaller budgets."
                : "Each point is the best plan that keeps the one before, and each ring the best without that rule. The lines only join them.")
            + unproven);
  }

  private static String line(List<Point> points, Axis x, Axis y) {
    return points.stream()
        .map(point -> Svg.at(x.at(point.budget())) + " " + Svg.at(y.at(point.value())))
        .collect(Collectors.joining("L", "M", ""));
  }

  /** A histogram of each tree's optimum, with one plan's mean value marked. */
  static Figure spread(Instance instance, double[] optima, boolean areProven, double planMean) {
    double least = Math.min(planMean, Arrays.stream(optima).min().orElseThrow());
    Axis x = Axis.of(least, Arrays.stream(optima).max().orElseThrow(), 44, RIGHT);
    int[] counts = new int[BINS];
    Arrays.stream(optima)
        .forEach(
            optimum ->
                counts[
                    (int) Math.min(BINS - 1, BINS * (optimum - x.low()) / (x.high() - x.low()))]++);
    Axis y = Axis.of(0, Math.max(5, Arrays.stream(counts).max().orElseThrow()), BOTTOM, TOP + 10);
    Svg svg = new Svg(areProven ? "The optimum on each tree" : "The best value found on each tree");
    svg.label(0, 36, "Trees", "start");
    y.drawUp(svg, x.from(), RIGHT);
    double width = (RIGHT - x.from()) / BINS;
    for (int bin = 0; bin < BINS; bin++) {
      svg.box(
          x.from() + bin * width + 1,
          y.at(counts[bin]),
          width - 2,
          BOTTOM - y.at(counts[bin]),
          Svg.ACCENT);
    }
    x.drawAcross(svg, BOTTOM, valueName(instance));
    svg.line(x.at(planMean), TOP, x.at(planMean), BOTTOM, "#e5a02e", 2.5);
    svg.text(
        Math.max(110, Math.min(RIGHT - 55, x.at(planMean))),
        TOP - 6,
        "This plan's mean",
        "font-weight='600' text-anchor='middle'");
    return svg.finish(
        BOTTOM + 38, "optimum-by-tree", "Each tree was solved on its own at the same budget.");
  }

  /** Bars for the headings that spend most. Those that spend nothing are left out. */
  static Figure spend(String title, String name, List<Subtotal> all, Terms terms) {
    List<Subtotal> paid =
        Subtotal.top(all.stream().filter(each -> each.cost().signum() > 0).toList(), MOST_BARS);
    Svg svg = new Svg(title);
    double left =
        12
            + 6.6
                * paid.stream()
                    .mapToInt(each -> Svg.shortened(each.heading(), 22).length())
                    .max()
                    .orElse(0);
    double most = paid.stream().mapToDouble(each -> each.cost().doubleValue()).max().orElse(1);
    double y = 32;
    for (Subtotal each : paid) {
      double width = Math.max(1, (Svg.WIDTH - left - 130) * each.cost().doubleValue() / most);
      svg.text(left - 8, y + 18, Svg.shortened(each.heading(), 22), "text-anchor='end'");
      svg.box(left, y + 2, width, 24, Svg.ACCENT);
      svg.text(left + width + 6, y + 12, Figures.grouped(each.cost()), "font-weight='600'");
      svg.label(
          left + width + 6,
          y + 25,
          each.funded() == each.count()
              ? terms.count(each.count())
              : Figures.grouped(each.funded()) + " of " + Figures.grouped(each.count()) + " funded",
          "start");
      y += 34;
    }
    if (paid.isEmpty()) {
      svg.label(0, y + 12, "The plan spends nothing.", "start");
    }
    return svg.finish(Math.max(y, 56), name, "");
  }
}
