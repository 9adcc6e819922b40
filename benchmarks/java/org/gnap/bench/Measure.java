package org.gnap.bench;

import java.util.List;
import org.gnap.text.Figures;

/**
 * What a run took and found.
 *
 * @param finished false if it ran into its time limit
 * @param megabytes the process's peak resident memory, or if it was weighed, its live heap
 */
record Measure(double seconds, boolean finished, long megabytes, double value, double bound) {
  static double median(List<Double> numbers) {
    List<Double> sorted = numbers.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** A run that solves nothing, and so contradicts no other. */
  static Measure ofTime(double seconds, boolean finished, long megabytes) {
    return new Measure(seconds, finished, megabytes, 0, Double.POSITIVE_INFINITY);
  }

  /** Fails unless each run's value is within the other's bound. */
  Measure agreeingWith(Measure other) {
    if (value > other.bound * (1 + 1e-12) || other.value > bound * (1 + 1e-12)) {
      throw new IllegalStateException("the runs disagree: " + this + " and " + other);
    }
    return this;
  }

  static String time(double seconds) {
    return seconds < 1
        ? Figures.rounded(1000 * seconds, 2) + " ms"
        : Figures.rounded(seconds, 2) + " s";
  }

  String time() {
    return (finished ? "" : "time-out at ") + time(seconds);
  }

  String text() {
    return time() + ", " + Figures.grouped(megabytes) + " MB";
  }
}
