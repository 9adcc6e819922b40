package org.gnap.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gnap.text.Figures;

/** Solve time against the number of taxa, on logarithmic axes, as SVG. */
final class ScalingPlot {
  static final List<Integer> SIZES = List.of(1000, 10_000, 100_000, 1_000_000);

  private static final List<String> COLOURS = List.of("#0b66a3", "#d9592b", "#2d0b4e", "#b07a10");

  private ScalingPlot() {}

  static String of(Map<String, List<Double>> secondsByName) {
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 560 340' font-family='Helvetica, Arial, sans-serif' font-size='12'>\n<rect width='560' height='340' fill='#fff'/>\n");
    for (int power = -4; power <= 1; power++) {
      long y = y(Math.pow(10, power));
      svg.append(
          "<path d='M70 "
              + y
              + "H520' stroke='#dfe4e9'/><text x='62' y='"
              + (y + 4)
              + "' text-anchor='end'>"
              + Figures.rounded(Math.pow(10, power), 1)
              + " s</text>\n");
    }
    for (int i = 0; i < SIZES.size(); i++) {
      svg.append(
          "<text x='"
              + x(i)
              + "' y='310' text-anchor='middle'>"
              + Figures.grouped(SIZES.get(i))
              + "</text>\n");
    }
    int series = 0;
    for (Map.Entry<String, List<Double>> each : secondsByName.entrySet()) {
      String colour = COLOURS.get(series++);
      String points =
          IntStream.range(0, SIZES.size())
              .mapToObj(i -> x(i) + "," + y(each.getValue().get(i)))
              .collect(Collectors.joining(" "));
      svg.append(
          "<polyline points='"
              + points
              + "' fill='none' stroke-width='2' stroke='"
              + colour
              + "'/><text x='80' y='"
              + (42 + 15 * series)
              + "' fill='"
              + colour
              + "'>"
              + each.getKey()
              + "</text>\n");
    }
    return svg
        + "<text x='295' y='332' text-anchor='middle'>Taxa</text><text x='12' y='20' font-weight='600'>Time to a proven optimum</text>\n</svg>\n";
  }

  private static int x(int size) {
    return 70 + 150 * size;
  }

  private static long y(double seconds) {
    return Math.round(90 - 50 * Math.log10(seconds));
  }
}
