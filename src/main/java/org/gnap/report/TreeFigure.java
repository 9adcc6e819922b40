package org.gnap.report;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gnap.analysis.Funding;
import org.gnap.problem.Tree;

/**
 * The tree, with each branch coloured by how much the plan raises its chance of survival. A small
 * one has a line for each taxon; a large one is a circle.
 */
final class TreeFigure {
  static final int MOST_LISTED = 80;
  static final double TOP = 52;
  static final double ROW = 17;
  private static final int MOST_NAME = 28;
  private static final double RADIUS = 196;
  private static final double BAR = 34;
  private static final int MOST_NUMBERED = 10;

  private final Outcome outcome;
  private final Tree tree;
  private final TreeLayout layout;
  private final ActionDots actions;
  private final RiseColours colours = new RiseColours();

  TreeFigure(Outcome outcome) {
    this.outcome = outcome;
    tree = outcome.tree;
    layout = new TreeLayout(tree);
    actions = new ActionDots(outcome);
  }

  Figure draw() {
    Svg svg = new Svg("The branches that the plan protects");
    double[] rises = layout.greatest(outcome::riseOfVertex);
    List<Funding> funded = outcome.why.funded();
    boolean isListed = tree.taxa() <= MOST_LISTED;
    double bottom =
        colours.drawLegend(
            svg, isListed ? drawList(svg, rises, funded) : drawCircle(svg, rises, funded));
    return svg.finish(
        isListed ? actions.draw(svg, bottom + 8) : drawKey(svg, bottom + 8),
        "tree-changes",
        "A branch survives if any taxon below it does. "
            + (isListed
                ? "Funded taxa are in bold."
                    + (actions.width() > 0
                        ? " A dot says that a taxon's project needs the action of that letter."
                        : "")
                : "Each bar marks a funded taxon, and its height shows the "
                    + outcome.valueNoun()
                    + " that it adds. Distance from the rim is on a square-root scale.")
            + (layout.groupSize == 1
                ? ""
                : " Clades of up to "
                    + layout.groupSize
                    + " taxa are drawn as one branch, with their greatest rise."));
  }

  private double drawList(Svg svg, double[] rises, List<Funding> funded) {
    int longest =
        IntStream.range(0, tree.taxa())
            .map(taxon -> Svg.shortened(tree.name(taxon), MOST_NAME).length())
            .max()
            .orElseThrow();
    Axis x = Axis.of(0, layout.depth, 6, Svg.WIDTH - 20 - 6.8 * longest - actions.width());
    for (int i = 0; i < rises.length; i++) {
      TreeLayout.Branch branch = layout.branches.get(i);
      colours
          .pathFor(rises[i])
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
    colours.draw(svg, 1.6, 3.6);
    Set<Integer> fundedTaxa = funded.stream().map(Funding::group).collect(Collectors.toSet());
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      double tip = x.at(layout.depthOfTip(taxon));
      svg.text(
          tip + 8,
          TOP + ROW * taxon + 4,
          Svg.shortened(tree.name(taxon), MOST_NAME),
          "font-style='italic'"
              + (fundedTaxa.contains(taxon) ? " font-weight='600'" : " fill='" + Svg.MUTED + "'"));
    }
    double bottom = TOP + ROW * tree.taxa();
    x.drawAcross(svg, bottom, "Distance from the root");
    return bottom + 46;
  }

  private double drawCircle(Svg svg, double[] rises, List<Funding> funded) {
    for (int i = 0; i < rises.length; i++) {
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
          .pathFor(rises[i])
          .append(
              "M"
                  + polar(branch.parentPosition, inner)
                  + arc
                  + polar(branch.position, inner)
                  + "L"
                  + polar(branch.position, radius(branch.bottom)));
    }
    double width = Math.max(0.45, Math.min(1.2, 1000.0 / layout.branches.size()));
    colours.draw(svg, width, Math.min(2.2, 2.2 * width));
    if (!funded.isEmpty()) {
      drawBars(svg, funded, Math.max(1.1, width));
    }
    return centre() + RADIUS + BAR + 26;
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
    svg.path(bars, Svg.INK, width);
    int[] top = outcome.why.top(MOST_NUMBERED);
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
      svg.badge(x, y, Integer.toString(rank + 1));
    }
  }

  private double drawKey(Svg svg, double y) {
    int[] top = outcome.why.top(MOST_NUMBERED);
    int rows = (top.length + 1) / 2;
    for (int rank = 0; rank < top.length; rank++) {
      double x = rank < rows ? 8 : Svg.WIDTH / 2.0 + 8;
      double line = y + 9 + 18 * (rank % rows);
      svg.badge(x, line, Integer.toString(rank + 1));
      svg.text(
          x + 13,
          line + 4,
          Svg.shortened(tree.name(outcome.why.funded().get(top[rank]).group()), 36),
          "font-style='italic'");
    }
    return y + 18 * rows;
  }

  /** Most branches of a large tree are near its tips, so that part is stretched. */
  private double radius(double depth) {
    return layout.depth == 0
        ? RADIUS
        : RADIUS * (1 - Math.sqrt(Math.max(0, 1 - depth / layout.depth)));
  }

  private static double centre() {
    return 38 + RADIUS + BAR + 20;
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
