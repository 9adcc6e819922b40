package org.gnap.report;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gnap.analysis.Funding;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Objective;
import org.gnap.problem.Tree;
import org.gnap.text.Figures;

/**
 * The tree with and without the plan. A small one has a line for each taxon; a large one is a
 * circle.
 */
final class TreeFigures {
  private static final int MOST_LISTED = 80;
  private static final int MOST_NAME = 28;
  private static final double TOP = 52;
  private static final double ROW = 17;
  private static final double RADIUS = 196;
  private static final double BAR = 34;
  private static final int MOST_NUMBERED = 10;

  private final Gnap gnap;
  private final Tree tree;
  private final TreeLayout layout;
  private final PageContents report;

  TreeFigures(Gnap gnap, PageContents report) {
    this.gnap = gnap;
    this.report = report;
    tree = gnap.phylogeny();
    layout = new TreeLayout(tree);
  }

  List<Figure> draw() {
    String collapsed =
        layout.groupSize == 1
            ? ""
            : " Clades of up to "
                + layout.groupSize
                + " taxa are drawn as one branch, with their mean chance.";
    String stretched =
        tree.taxa() <= MOST_LISTED ? "" : " Distance from the rim is on a square-root scale.";
    String marks =
        tree.taxa() <= MOST_LISTED
            ? "A dot marks a funded taxon."
            : "Each bar marks a funded taxon, and its height shows the "
                + (gnap.rules().objective() == Objective.DIVERSITY ? "diversity" : "value")
                + " that it adds.";
    return List.of(
        draw(
            "Without the plan",
            gnap.unlocked(),
            gnap.unlocked().choices().cheapestPlan(),
            false,
            "Every taxon has its cheapest project. A branch survives if any taxon below it does."
                + stretched
                + collapsed),
        draw("With the plan", gnap, report.plan(), true, marks));
  }

  private Figure draw(String title, Gnap instance, Plan plan, boolean marksFunded, String caption) {
    Svg svg = new Svg(title);
    double value = instance.evaluator().value(plan);
    double whole = gnap.tree().totalLength();
    svg.label(
        0,
        33,
        Charts.valueName(gnap)
            + " "
            + Figures.rounded(value, 6)
            + ", or "
            + Figures.percent(value, whole)
            + " of the whole",
        "start");
    double[] survival =
        layout.survival(Gnap.aligned(tree, instance.choices()).diversity().survival(plan));
    List<Funding> funded = marksFunded ? report.why().funded() : List.of();
    double bottom =
        tree.taxa() <= MOST_LISTED
            ? drawList(svg, survival, funded)
            : drawCircle(svg, survival, funded);
    bottom = SurvivalColours.drawLegend(svg, bottom);
    if (marksFunded && tree.taxa() > MOST_LISTED) {
      bottom = drawKey(svg, bottom + 8);
    }
    return svg.finish(bottom, marksFunded ? "tree-with-plan" : "tree-without-plan", caption);
  }

  private double drawList(Svg svg, double[] survival, List<Funding> funded) {
    int longest =
        IntStream.range(0, tree.taxa())
            .map(taxon -> Svg.shortened(tree.name(taxon), MOST_NAME).length())
            .max()
            .orElseThrow();
    Axis x = Axis.of(0, layout.depth, 6, Svg.WIDTH - 24 - 6.5 * longest);
    SurvivalColours colours = new SurvivalColours();
    for (int i = 0; i < survival.length; i++) {
      TreeLayout.Branch branch = layout.branches.get(i);
      colours
          .pathFor(survival[i])
          .append(
              "M"
                  + Svg.at(x.at(branch.top))
                  + " "
                  + Svg.at(TOP + ROW * branch.parentPosition)
                  + "V"
                  + Svg.at(TOP + ROW * branch.position)
                  + "H"
                  + Svg.at(x.at(branch.bottom)));
    }
    colours.draw(svg, 3);
    Set<Integer> fundedTaxa = funded.stream().map(Funding::group).collect(Collectors.toSet());
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      double tip = x.at(layout.depthOfTip(taxon));
      if (fundedTaxa.contains(taxon)) {
        svg.dot(tip + 9, TOP + ROW * taxon, 3.2, Svg.ACCENT, Svg.ACCENT);
      }
      svg.text(
          tip + 18,
          TOP + ROW * taxon + 4,
          Svg.shortened(tree.name(taxon), MOST_NAME),
          "font-style='italic'"
              + (fundedTaxa.contains(taxon) ? " font-weight='600' fill='" + Svg.ACCENT + "'" : ""));
    }
    double bottom = TOP + ROW * tree.taxa();
    x.drawAcross(svg, bottom, "Distance from the root");
    return bottom + 46;
  }

  private double drawCircle(Svg svg, double[] survival, List<Funding> funded) {
    SurvivalColours colours = new SurvivalColours();
    for (int i = 0; i < survival.length; i++) {
      TreeLayout.Branch branch = layout.branches.get(i);
      double inner = radius(branch.top);
      double turn = angle(branch.position) - angle(branch.parentPosition);
      String arc =
          Math.abs(turn) * inner < 3
              ? "L"
              : "A"
                  + Svg.at(inner)
                  + " "
                  + Svg.at(inner)
                  + " 0 "
                  + (Math.abs(turn) > Math.PI ? 1 : 0)
                  + " "
                  + (turn > 0 ? 1 : 0)
                  + " ";
      colours
          .pathFor(survival[i])
          .append(
              "M"
                  + polar(branch.parentPosition, inner)
                  + arc
                  + polar(branch.position, inner)
                  + "L"
                  + polar(branch.position, radius(branch.bottom)));
    }
    double width = Math.max(0.5, Math.min(2, 1600.0 / layout.branches.size()));
    colours.draw(svg, width);
    if (!funded.isEmpty()) {
      drawBars(svg, funded, Math.max(1.1, width));
    }
    return centre() + RADIUS + BAR + 30;
  }

  /** Of the funded taxa that fall on one spot of the rim, the one that adds most shows. */
  private void drawBars(Svg svg, List<Funding> funded, double width) {
    Map<Long, Funding> bySpot = new TreeMap<>();
    funded.forEach(
        each ->
            bySpot.merge(
                1500L * each.group() / tree.taxa(), each, (a, b) -> a.gain() >= b.gain() ? a : b));
    double most =
        Math.max(Double.MIN_NORMAL, funded.stream().mapToDouble(Funding::gain).max().orElseThrow());
    StringBuilder bars = new StringBuilder();
    bySpot
        .values()
        .forEach(
            each ->
                bars.append(
                    "M"
                        + polar(each.group(), RADIUS + 4)
                        + "L"
                        + polar(
                            each.group(), RADIUS + 4.5 + BAR * Math.max(0, each.gain()) / most)));
    svg.path(bars, Svg.ACCENT, width);
    int[] top = report.why().top(MOST_NUMBERED);
    double lastAngle = Double.NEGATIVE_INFINITY;
    for (int rank :
        IndirectSort.mergesort(0, top.length, (a, b) -> Integer.compare(top[a], top[b]))) {
      Funding each = funded.get(top[rank]);
      // Numbers that would overlap are moved on round the rim.
      lastAngle = Math.max(angle(each.group()), lastAngle + 0.07);
      double x = Svg.WIDTH / 2.0 + (RADIUS + BAR + 15) * Math.cos(lastAngle);
      double y = centre() + (RADIUS + BAR + 15) * Math.sin(lastAngle);
      svg.path(
          "M"
              + polar(each.group(), RADIUS + 6 + BAR * Math.max(0, each.gain()) / most)
              + "L"
              + Svg.at(x)
              + " "
              + Svg.at(y),
          Svg.MUTED,
          0.4);
      drawNumber(svg, x, y, rank);
    }
  }

  private double drawKey(Svg svg, double y) {
    int[] top = report.why().top(MOST_NUMBERED);
    int rows = (top.length + 1) / 2;
    for (int rank = 0; rank < top.length; rank++) {
      double x = rank < rows ? 8 : Svg.WIDTH / 2.0 + 8;
      double line = y + 9 + 18 * (rank % rows);
      drawNumber(svg, x, line, rank);
      svg.text(
          x + 13,
          line + 4,
          Svg.shortened(tree.name(report.why().funded().get(top[rank]).group()), 36),
          "font-style='italic'");
    }
    return y + 18 * rows;
  }

  private static void drawNumber(Svg svg, double x, double y, int rank) {
    svg.dot(x, y, 7, Svg.ACCENT, Svg.ACCENT);
    svg.text(
        x,
        y + 3.4,
        Integer.toString(rank + 1),
        "font-size='9.5' font-weight='600' fill='#fff' text-anchor='middle'");
  }

  /** Most branches of a large tree are near its tips, so that part is stretched. */
  private double radius(double depth) {
    return layout.depth == 0
        ? RADIUS
        : RADIUS * (1 - Math.sqrt(Math.max(0, 1 - depth / layout.depth)));
  }

  private static double centre() {
    return 50 + RADIUS + BAR + 20;
  }

  private double angle(double position) {
    return Math.PI * (1.98 * (position + 0.5) / tree.taxa() - 0.49);
  }

  private String polar(double position, double radius) {
    return Svg.at(Svg.WIDTH / 2.0 + radius * Math.cos(angle(position)))
        + " "
        + Svg.at(centre() + radius * Math.sin(angle(position)));
  }
}
