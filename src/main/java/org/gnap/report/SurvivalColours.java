package org.gnap.report;

import java.util.List;
import java.util.stream.Stream;

/** Classes of survival probability. Their colours darken with risk, so they also read in grey. */
final class SurvivalColours {
  private static final double[] FLOORS = {0.95, 0.9, 0.75, 0.5, 0.25, 0};
  private static final List<String> COLOURS =
      List.of("#c2cbd4", "#9db4ca", "#e5a02e", "#d9592b", "#a01a58", "#2d0b4e");
  private static final List<String> LABELS =
      List.of("95–100%", "90–95%", "75–90%", "50–75%", "25–50%", "0–25%");

  private final List<StringBuilder> paths =
      Stream.generate(StringBuilder::new).limit(FLOORS.length).toList();

  /** The path to which a branch of this survival is added. */
  StringBuilder pathFor(double survival) {
    int level = 0;
    while (survival + 1e-9 < FLOORS[level]) {
      level++;
    }
    return paths.get(level);
  }

  /** Draws the branches, those most at risk on top. */
  void draw(Svg svg, double width) {
    for (int level = 0; level < FLOORS.length; level++) {
      svg.path(paths.get(level), COLOURS.get(level), width);
    }
  }

  /** Returns the height below the legend. */
  static double drawLegend(Svg svg, double y) {
    svg.label(0, y + 9, "Chance that a branch survives", "start");
    for (int level = 0; level < FLOORS.length; level++) {
      double x = Svg.WIDTH - 58 * (level + 1);
      svg.box(x, y, 56, 10, COLOURS.get(level));
      svg.label(x + 28, y + 23, LABELS.get(level), "middle");
    }
    return y + 28;
  }
}
