package org.gnap.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Classes of the rise in a chance of survival. They darken as it grows, so they also read in grey.
 */
final class RiseColours {
  static final String UNCHANGED = "#bcc4cd";
  private static final String FALL = "#d9592b";

  /** A rise of less is drawn as none. */
  private static final double LEAST = 0.005;

  private static final double[] FLOORS = {LEAST, 0.05, 0.15, 0.3, 0.5};
  private static final List<String> COLOURS =
      List.of("#8fd4bd", "#3fb3b0", "#1f86b5", "#2352a0", "#151a5e");
  private static final List<String> LABELS = List.of("0.5–5", "5–15", "15–30", "30–50", "50–100");

  private final Map<String, StringBuilder> paths = new HashMap<>();

  static String of(double rise) {
    for (int level = FLOORS.length - 1; level >= 0; level--) {
      if (rise + 1e-9 >= FLOORS[level]) {
        return COLOURS.get(level);
      }
    }
    return rise <= -LEAST ? FALL : UNCHANGED;
  }

  /** The path to which a branch with this rise is added. */
  StringBuilder pathFor(double rise) {
    return paths.computeIfAbsent(of(rise), colour -> new StringBuilder());
  }

  /** Draws the branches, the greatest rises on top. */
  void draw(Svg svg, double widthIfUnchanged, double width) {
    svg.path(paths.getOrDefault(UNCHANGED, new StringBuilder()), UNCHANGED, widthIfUnchanged);
    Stream.concat(Stream.of(FALL), COLOURS.stream())
        .forEach(
            colour -> svg.path(paths.getOrDefault(colour, new StringBuilder()), colour, width));
  }

  /** Returns the height below the legend. */
  double drawLegend(Svg svg, double y) {
    svg.label(0, y + 9, "Rise in the chance of survival,", "start");
    svg.label(0, y + 23, "in percentage points", "start");
    for (int level = -2; level < FLOORS.length; level++) {
      double x = Svg.WIDTH - 48 * (FLOORS.length - level);
      if (level > -2 || paths.containsKey(FALL)) {
        svg.box(x, y, 46, 10, level >= 0 ? COLOURS.get(level) : level == -1 ? UNCHANGED : FALL);
        svg.label(
            x + 23,
            y + 23,
            level >= 0 ? LABELS.get(level) : level == -1 ? "none" : "a fall",
            "middle");
      }
    }
    return y + 28;
  }
}
