package org.gnap.bench;

import java.util.List;
import org.gnap.text.Figures;

/**
 * What a run took and found.
 *
 * @param finished false if it ran into its time limit
 * @param megabytes the process's peak resident memory
 */
record Measure(double seconds, boolean finished, long megabytes, double value, double bound) {
  static double median(List<Double> numbers) {
    List<Double> sorted = numbers.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** A run that solves nothing, and so contradicts no other. */
  static Measure ofTime(double seconds, long megabytes) {
    return new Measure(seconds, true, megabytes, 0, Double.POSITIVE_INFINITY);
  }

  /** Fails unless each run's value is within the other's bound. */
  Measure agreeingWith(Measure other) {
    if (value > other.bound * (1 + 1e-12) || other.value > bound * (1 + 1e-12)) {
      throw new IllegalStateException("the runs disagree: " + this + " and " + other);
    }
    return this;
  }

  String text() {
    String time =
        seconds < 1
            ? Figures.rounded(1000 * seconds, 2) + " ms"
            : Figures.rounded(seconds, 2) + " s";
    return (finished ? time : "time-out at " + time) + ", " + Figures.grouped(megabytes) + " MB";
  }
}
