package org.gnap.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Colours branches by the rise in their chance of survival, and collects one path for each colour.
 * The colours darken as the rise grows, so they can also be read in grey.
 */
final class RiseColours {
  private static final String UNCHANGED = "#bcc4cd";
  private static final String FALL = Svg.WARNING;

  /** A smaller rise or fall is drawn as none. */
  private static final double MIN_RISE = 0.005;

  private static final double[] LOWER_LIMITS = {MIN_RISE, 0.05, 0.15, 0.3, 0.5};
  private static final List<String> COLOURS =
      List.of("#8fd4bd", "#3fb3b0", "#1f86b5", "#2352a0", "#151a5e");
  private static final List<String> LABELS = List.of("0.5–5", "5–15", "15–30", "30–50", "50–100");

  private final Map<String, StringBuilder> paths = new HashMap<>();

  static String of(double rise) {
    for (int level = LOWER_LIMITS.length - 1; level >= 0; level--) {
      if (rise + 1e-9 >= LOWER_LIMITS[level]) {
        return COLOURS.get(level);
      }
    }
    return rise <= -MIN_RISE ? FALL : UNCHANGED;
  }

  /** Returns the path to which a branch with this rise is to be appended. */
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

  /** Draws the legend from {@code y} down, and returns the y below it. */
  double drawLegend(Svg svg, double y) {
    svg.label(0, y + 9, "Rise in the chance of survival,", "start");
    svg.label(0, y + 23, "in percentage points", "start");
    if (paths.containsKey(FALL)) {
      drawSwatch(svg, -2, y, FALL, "a fall");
    }
    drawSwatch(svg, -1, y, UNCHANGED, "none");
    for (int level = 0; level < LOWER_LIMITS.length; level++) {
      drawSwatch(svg, level, y, COLOURS.get(level), LABELS.get(level));
    }
    return y + 28;
  }

  private static void drawSwatch(Svg svg, int level, double y, String colour, String label) {
    double x = Svg.WIDTH - 48 * (LOWER_LIMITS.length - level);
    svg.box(x, y, 46, 10, colour);
    svg.label(x + 23, y + 23, label, "middle");
  }
}
