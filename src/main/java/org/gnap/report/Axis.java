package org.gnap.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gnap.text.Figures;

/**
 * A linear scale from the numbers {@code low} to {@code high} onto the coordinates {@code from} to
 * {@code to}, with ticks at round numbers.
 */
record Axis(double low, double high, double from, double to) {
  private static final int TICKS = 5;

  /** Returns the scale for a range of numbers, widened if the range is nearly empty. */
  static Axis of(double low, double high, double from, double to) {
    double minRange = Math.max(Math.abs(high) * 1e-9, high == 0 ? 1 : 0);
    return new Axis(
        low,
        high - low < minRange ? low + Math.max(minRange, Math.abs(low) / 100) : high,
        from,
        to);
  }

  double at(double number) {
    return from + (to - from) * (number - low) / (high - low);
  }

  /** Returns each tick with its label. */
  private Map<Double, String> ticks() {
    double roughStep = (high - low) / TICKS;
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(roughStep)));

    BigDecimal step =
        power.multiply(BigDecimal.valueOf(roundMultiple(roughStep / power.doubleValue())));
    Map<Double, String> ticks = new LinkedHashMap<>();
    for (BigDecimal tick =
            BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
        tick.doubleValue() <= high;
        tick = tick.add(step)) {
      ticks.put(tick.doubleValue(), label(tick, step.doubleValue()));
    }
    return ticks;
  }

  /** Rounds a number from 1 to 10 to the nearest of 1, 2, 5 and 10. */
  private static int roundMultiple(double ratio) {
    if (ratio < 3.5) {
      return ratio < 1.5 ? 1 : 2;
    }
    return ratio < 7.5 ? 5 : 10;
  }

  private String label(BigDecimal tick, double step) {
    int thousands =
        high < 1e6 || step < 1e4 || tick.signum() == 0
            ? 0
            : (int) Math.min(4, Math.floor(Math.log10(high) / 3));
    return Figures.rounded(tick.movePointLeft(3 * thousands).doubleValue(), 12)
        + List.of("", "k", "M", "bn", "tn").get(thousands);
  }

  /** Draws a horizontal axis at {@code y}, with its ticks and a title below. */
  void drawHorizontal(Svg svg, double y, String title) {
    svg.line(from, y, to, y, Svg.MUTED, 1);
    ticks()
        .forEach(
            (tick, label) -> {
              svg.line(at(tick), y, at(tick), y + 4, Svg.MUTED, 1);
              svg.label(at(tick), y + 16, label, "middle");
            });
    svg.label((from + to) / 2, y + 33, title, "middle");
  }

  /** Draws a vertical axis as labelled grid lines from {@code left} to {@code right}. */
  void drawVertical(Svg svg, double left, double right) {
    ticks()
        .forEach(
            (tick, label) -> {
              svg.line(left, at(tick), right, at(tick), Svg.GRID, 1);
              svg.label(left - 6, at(tick) + 4, label, "end");
            });
  }

  /** Returns the width that the labels of a vertical axis need. */
  double labelWidth() {
    return 12 + 6.2 * ticks().values().stream().mapToInt(String::length).max().orElse(1);
  }
}
