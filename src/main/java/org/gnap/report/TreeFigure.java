package org.gnap.report;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gnap.analysis.FundedRow;
import org.gnap.problem.Tree;

/**
 * Draws the tree, with each branch coloured by how much the plan raises its chance of survival. A
 * small tree has a row for each taxon, and a large one is drawn as a circle.
 */
final class TreeFigure {
  static final int MAX_LISTED_TAXA = 80;
  static final double TOP = 52;
  private static final double ROW_HEIGHT = 17;
  private static final int MAX_NAME_LENGTH = 28;
  private static final double RADIUS = 196;
  private static final double BAR_HEIGHT = 34;
  private static final double CENTRE_Y = 38 + RADIUS + BAR_HEIGHT + 20;
  private static final int MAX_NUMBERED = 10;

  private final PlanEffect effect;
  private final Tree tree;
  private final TreeLayout layout;
  private final ActionDots actions;
  private final RiseColours colours = new RiseColours();

  TreeFigure(PlanEffect effect) {
    this.effect = effect;
    tree = effect.tree;
    layout = new TreeLayout(tree);
    actions = new ActionDots(effect);
  }

  /** Returns the y of the row at a position along the tips. */
  static double rowY(double position) {
    return TOP + ROW_HEIGHT * position;
  }

  Figure draw() {
    Svg svg = new Svg("The branches that the plan protects");
    double[] rises = layout.extremeByBranch(effect::riseOfVertex);
    List<FundedRow> funded = effect.explanation.fundedRows();
    boolean isListed = tree.taxa() <= MAX_LISTED_TAXA;
    double bottom =
        colours.drawLegend(
            svg, isListed ? drawList(svg, rises, funded) : drawCircle(svg, rises, funded));
    double height = isListed ? actions.draw(svg, bottom + 8) : drawKey(svg, bottom + 8);
    return svg.finish(height, "tree-changes", caption(isListed));
  }

  private String caption(boolean isListed) {
    String dots =
        actions.width() > 0
            ? " A dot says that a taxon's project needs the action of that letter."
            : "";
    return "A branch survives if any taxon below it does. "
        + (isListed
            ? "Funded taxa are in bold." + dots
            : "Each bar marks a funded taxon, and its height shows the "
                + PlanEffect.valueNoun(effect.gnap)
                + " that it adds. Distance from the rim is on a square-root scale.")
        + (layout.groupSize == 1
            ? ""
            : " Clades of up to "
                + layout.groupSize
                + " taxa are drawn as one branch, with their greatest rise.");
  }

  /** Draws the tree with a row for each taxon, and returns the y below it. */
  private double drawList(Svg svg, double[] rises, List<FundedRow> funded) {
    int longest =
        IntStream.range(0, tree.taxa())
            .map(taxon -> Svg.shortened(tree.name(taxon), MAX_NAME_LENGTH).length())
            .max()
            .orElseThrow();
    Axis x = Axis.of(0, layout.maxDepth, 6, Svg.WIDTH - 20 - 6.8 * longest - actions.width());
    for (int i = 0; i < rises.length; i++) {
      TreeLayout.Branch branch = layout.branches.get(i);
      colours
          .pathFor(rises[i])
          .append("M" + Svg.point(x.at(branch.top), rowY(branch.parentPosition)))
          .append("V" + Svg.format(rowY(branch.position)))
          .append("H" + Svg.format(x.at(branch.bottom)));
    }
    colours.draw(svg, 1.6, 3.6);
    Set<Integer> fundedTaxa = funded.stream().map(FundedRow::group).collect(Collectors.toSet());
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      double tip = x.at(layout.depthOfTip(taxon));
      svg.text(
          tip + 8,
          rowY(taxon) + 4,
          Svg.shortened(tree.name(taxon), MAX_NAME_LENGTH),
          "font-style='italic'"
              + (fundedTaxa.contains(taxon) ? " font-weight='600'" : " fill='" + Svg.MUTED + "'"));
    }
    double bottom = rowY(tree.taxa());
    x.drawHorizontal(svg, bottom, "Distance from the root");
    return bottom + 46;
  }

  /** Draws the tree as a circle, and returns the y below it. */
  private double drawCircle(Svg svg, double[] rises, List<FundedRow> funded) {
    for (int i = 0; i < rises.length; i++) {
      TreeLayout.Branch branch = layout.branches.get(i);
      double inner = radius(branch.top);
      double turn = angle(branch.position) - angle(branch.parentPosition);
      String arcFlags = (Math.abs(turn) > Math.PI ? 1 : 0) + " " + (turn > 0 ? 1 : 0);
      String arc =
          Math.abs(turn) * inner < 3 ? "L" : "A" + Svg.point(inner, inner) + " 0 " + arcFlags + " ";
      colours
          .pathFor(rises[i])
          .append("M" + polar(branch.parentPosition, inner))
          .append(arc + polar(branch.position, inner))
          .append("L" + polar(branch.position, radius(branch.bottom)));
    }
    double width = Math.max(0.45, Math.min(1.2, 1000.0 / layout.branches.size()));
    colours.draw(svg, width, Math.min(2.2, 2.2 * width));
    if (!funded.isEmpty()) {
      drawBars(svg, funded, Math.max(1.1, width));
    }
    return CENTRE_Y + RADIUS + BAR_HEIGHT + 26;
  }

  /**
   * Draws a bar on the rim for each funded taxon, and numbers those that add most. Of several taxa
   * on one spot, only the one with the greatest gain gets a bar.
   */
  private void drawBars(Svg svg, List<FundedRow> funded, double width) {
    Map<Long, FundedRow> bySpot = new TreeMap<>();
    funded.forEach(
        each ->
            bySpot.merge(
                1500L * each.group() / tree.taxa(), each, (a, b) -> a.gain() >= b.gain() ? a : b));
    double maxGain =
        Math.max(
            Double.MIN_NORMAL, funded.stream().mapToDouble(FundedRow::gain).max().orElseThrow());
    StringBuilder bars = new StringBuilder();
    for (FundedRow each : bySpot.values()) {
      double tip = RADIUS + 4.5 + BAR_HEIGHT * Math.max(0, each.gain()) / maxGain;
      bars.append("M" + polar(each.group(), RADIUS + 4) + "L" + polar(each.group(), tip));
    }
    svg.path(bars, Svg.INK, width);
    int[] top = effect.explanation.topByGain(MAX_NUMBERED);
    double lastAngle = Double.NEGATIVE_INFINITY;
    for (int rank :
        IndirectSort.mergesort(0, top.length, (a, b) -> Integer.compare(top[a], top[b]))) {
      FundedRow each = funded.get(top[rank]);
      // Numbers that would overlap are moved further along the rim.
      lastAngle = Math.max(angle(each.group()), lastAngle + 0.07);
      double x = Svg.WIDTH / 2.0 + (RADIUS + BAR_HEIGHT + 15) * Math.cos(lastAngle);
      double y = CENTRE_Y + (RADIUS + BAR_HEIGHT + 15) * Math.sin(lastAngle);
      double aboveBar = RADIUS + 6 + BAR_HEIGHT * Math.max(0, each.gain()) / maxGain;
      svg.path("M" + polar(each.group(), aboveBar) + "L" + Svg.point(x, y), Svg.MUTED, 0.4);
      svg.badge(x, y, Integer.toString(rank + 1));
    }
  }

  /** Draws the names of the numbered taxa in two columns, and returns the y below them. */
  private double drawKey(Svg svg, double y) {
    int[] top = effect.explanation.topByGain(MAX_NUMBERED);
    int rows = (top.length + 1) / 2;
    for (int rank = 0; rank < top.length; rank++) {
      double x = rank < rows ? 8 : Svg.WIDTH / 2.0 + 8;
      double line = y + 9 + 18 * (rank % rows);
      svg.badge(x, line, Integer.toString(rank + 1));
      String name = tree.name(effect.explanation.fundedRows().get(top[rank]).group());
      svg.text(x + 13, line + 4, Svg.shortened(name, 36), "font-style='italic'");
    }
    return y + 18 * rows;
  }

  /** Maps a depth to a radius. Most branches are near the tips, so that part is stretched. */
  private double radius(double depth) {
    return layout.maxDepth == 0
        ? RADIUS
        : RADIUS * (1 - Math.sqrt(Math.max(0, 1 - depth / layout.maxDepth)));
  }

  private double angle(double position) {
    return Math.PI * (1.98 * (position + 0.5) / tree.taxa() - 0.49);
  }

  private String polar(double position, double radius) {
    double angle = angle(position);
    return Svg.point(
        Svg.WIDTH / 2.0 + radius * Math.cos(angle), CENTRE_Y + radius * Math.sin(angle));
  }
}
