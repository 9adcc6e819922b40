package org.gnap.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.number.Rationals;

/** The paper's special cases of GNAP. The caller has removed dominated rows. */
@Internal
public final class SpecialCases {
  private SpecialCases() {}

  /** Whether every survival is 0 or 1. */
  public static boolean hasSureSurvival(Gnap gnap) {
    Rationals survivals = gnap.choices().benefits();
    return IntStream.range(0, gnap.choices().rows())
        .allMatch(row -> survivals.isZero(row) || survivals.isOne(row));
  }

  /** Whether no taxon has more than two projects. */
  public static boolean hasTwoProjects(Instance instance) {
    Choices choices = instance.choices();
    return IntStream.range(0, choices.groups()).allMatch(taxon -> choices.size(taxon) <= 2);
  }

  /** Whether every taxon with a choice dies out unless one same amount is paid for it. */
  public static boolean hasUnitCosts(Gnap gnap) {
    Choices choices = gnap.choices();
    int[] unfunded =
        IntStream.range(0, choices.groups())
            .filter(taxon -> choices.size(taxon) > 1)
            .map(choices::first)
            .toArray();
    return hasTwoProjects(gnap)
        && Arrays.stream(unfunded).allMatch(choices.benefits()::isZero)
        && Arrays.stream(unfunded)
                .mapToLong(row -> choices.cost(row + 1) - choices.cost(row))
                .distinct()
                .count()
            <= 1;
  }

  /** Whether all tips are exactly equally far from the root. */
  public static boolean isUltrametric(Tree tree) {
    Map<Integer, BigFraction> heights = new HashMap<>();
    for (int v = 0; v < tree.root(); v++) {
      BigFraction height =
          Objects.requireNonNullElse(heights.remove(v), BigFraction.ZERO)
              .add(tree.lengths().exact(v));
      if (!heights.computeIfAbsent(tree.parent(v), parent -> height).equals(height)) {
        return false;
      }
    }
    return true;
  }

  public static boolean isBinary(Tree tree) {
    return IntStream.range(0, tree.vertices()).allMatch(v -> tree.childCount(v) <= 2);
  }
}
