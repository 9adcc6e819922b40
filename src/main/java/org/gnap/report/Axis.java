package org.gnap.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gnap.text.Figures;

/** A linear scale from numbers to coordinates, with ticks at round numbers. */
record Axis(double low, double high, double from, double to) {
  private static final int TICKS = 5;

  /** The scale for a range of numbers. An empty range is widened. */
  static Axis of(double low, double high, double from, double to) {
    double least = Math.max(Math.abs(high) * 1e-9, high == 0 ? 1 : 0);
    return new Axis(
        low, high - low < least ? low + Math.max(least, Math.abs(low) / 100) : high, from, to);
  }

  double at(double number) {
    return from + (to - from) * (number - low) / (high - low);
  }

  /** Each tick with its label. */
  Map<Double, String> ticks() {
    double rough = (high - low) / TICKS;
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
    double ratio = rough / power.doubleValue();
    BigDecimal step =
        power.multiply(
            BigDecimal.valueOf(ratio < 1.5 ? 1 : ratio < 3.5 ? 2 : ratio < 7.5 ? 5 : 10));
    Map<Double, String> ticks = new LinkedHashMap<>();
    for (BigDecimal tick =
            BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
        tick.doubleValue() <= high;
        tick = tick.add(step)) {
      ticks.put(tick.doubleValue(), label(tick, step.doubleValue()));
    }
    return ticks;
  }

  private String label(BigDecimal tick, double step) {
    int thousands =
        high < 1e6 || step < 1e4 || tick.signum() == 0
            ? 0
            : (int) Math.min(4, Math.floor(Math.log10(high) / 3));
    return Figures.rounded(tick.movePointLeft(3 * thousands).doubleValue(), 12)
        + List.of("", "k", "M", "bn", "tn").get(thousands);
  }

  /** Draws the ticks of a horizontal axis at the given height, with a title below. */
  void drawAcross(Svg svg, double y, String title) {
    svg.line(from, y, to, y, Svg.MUTED, 1);
    ticks()
        .forEach(
            (tick, label) -> {
              svg.line(at(tick), y, at(tick), y + 4, Svg.MUTED, 1);
              svg.label(at(tick), y + 16, label, "middle");
            });
    svg.label((from + to) / 2, y + 33, title, "middle");
  }

  /** Draws a vertical axis as labelled rules between two sides. */
  void drawUp(Svg svg, double left, double right) {
    ticks()
        .forEach(
            (tick, label) -> {
              svg.line(left, at(tick), right, at(tick), Svg.RULE, 1);
              svg.label(left - 6, at(tick) + 4, label, "end");
            });
  }

  /** The room that the labels of a vertical axis need. */
  double labelWidth() {
    return 12 + 6.2 * ticks().values().stream().mapToInt(String::length).max().orElse(1);
  }
}
