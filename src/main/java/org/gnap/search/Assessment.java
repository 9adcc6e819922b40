package org.gnap.search;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Whether a method can take an instance, judged before any work is done.
 *
 * @param refusal why it cannot, naming the parameter to blame; empty if it can
 * @param work its estimated elementary steps, where they can be estimated
 */
public record Assessment(Optional<String> refusal, OptionalDouble work) {
  /** The method applies and its work cannot be told in advance. */
  public static final Assessment APPLIES = new Assessment(Optional.empty(), OptionalDouble.empty());

  /** The most steps that a method may take on: some minutes' work. */
  private static final double MAX_WORK = 1e11;

  public static Assessment refuses(String reason) {
    return new Assessment(Optional.of(reason), OptionalDouble.empty());
  }

  /**
   * The method applies if its table fits in memory and its work is at most {@link #MAX_WORK}.
   *
   * @param blame the parameters that make the table large
   */
  public static Assessment of(double work, double bytes, String blame) {
    String excess = "";
    if (bytes > Limits.memory()) {
      excess =
          "its table would take %s MB of the %s MB that it may use"
              .formatted(roughly(bytes / (1 << 20)), Limits.memory() >> 20);
    } else if (work > MAX_WORK) {
      excess = "it would take " + roughly(work) + " steps";
    }
    return new Assessment(
        excess.isEmpty() ? Optional.empty() : Optional.of(excess + ", because " + blame),
        OptionalDouble.of(work));
  }

  /** An estimate to two digits. */
  public static String roughly(double amount) {
    return amount > 1e300
        ? "over 1e300"
        : String.format(Locale.ROOT, amount < 1e5 ? "%.0f" : "%.1e", amount)
            .replace("e+0", "e")
            .replace("e+", "e");
  }
}
