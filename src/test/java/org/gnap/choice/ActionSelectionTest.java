package org.gnap.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** A selection under random moves, against the definition of its plan. */
class ActionSelectionTest {
  private static final int ACTIONS = 5;

  /** Few survivals make ties, and some groups have no row that needs nothing. */
  private static Choices draw(Random random) {
    ChoicesBuilder rows = new ChoicesBuilder();
    for (int group = random.nextInt(5); group >= 0; group--) {
      for (int row = random.nextInt(5); row >= 0; row--) {
        rows.add(
            "t" + group,
            "p" + row,
            BigFraction.of(random.nextInt(3)),
            BigFraction.of(random.nextInt(4), 3),
            1);
        rows.needs(random.ints(random.nextInt(3), 0, ACTIONS).mapToObj(i -> "a" + i).toList());
      }
    }
    IntStream.range(0, ACTIONS).forEach(i -> rows.action("a" + i, BigFraction.ONE));
    return rows.build();
  }

  private static int firstBestRow(Choices choices, int group, BitSet bought, long maxCost) {
    return IntStream.range(choices.first(group), choices.end(group))
        .filter(row -> choices.cost(row) <= maxCost && choices.details().isCovered(row, bought))
        .reduce((a, b) -> choices.benefits().get(b) > choices.benefits().get(a) ? b : a)
        .orElse(ActionSelection.NONE);
  }

  @Property(tries = 500, seed = "25")
  void everyMoveAndEveryForecastMatchesTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    Choices choices = draw(random);
    long maxCost = 1L + random.nextInt(2);
    BitSet bought = BitSet.valueOf(new long[] {random.nextInt(1 << ACTIONS)});
    ActionSelection selection =
        ActionSelection.of(choices, bought, (group, row, current) -> choices.cost(row) <= maxCost)
            .upgrade();
    for (int move = 0; move < 30; move++) {
      int action = random.nextInt(ACTIONS);
      BitSet without = (BitSet) bought.clone();
      without.clear(action);
      int[] rows =
          IntStream.range(0, choices.groups())
              .map(group -> firstBestRow(choices, group, bought, maxCost))
              .toArray();
      for (int group = 0; group < rows.length; group++) {
        assertThat(selection.row(group)).isEqualTo(rows[group]);
        assertThat(selection.rowWithout(group, action))
            .isEqualTo(firstBestRow(choices, group, without, maxCost));
      }
      assertThat(selection.takers(action).toArray())
          .isEqualTo(
              IntStream.range(0, rows.length)
                  .filter(group -> rows[group] >= 0 && choices.details().needs(rows[group], action))
                  .toArray());
      assertThat(selection.plan())
          .isEqualTo(
              Optional.of(Plan.of(rows))
                  .filter(plan -> Arrays.stream(rows).allMatch(row -> row >= 0)));
      assertThat(selection.bought()).isEqualTo(bought);
      assertThat(selection.matchesRecomputation()).isTrue();

      bought.set(action, random.nextBoolean());
      if (bought.get(action)) {
        selection.buy(action);
      } else {
        selection.sell(action);
      }
    }
  }

  @Test
  void aGivenRowStaysUntilAnUpgradeFindsABetter() {
    Choices choices =
        new ChoicesBuilder()
            .add("a", "poor", BigFraction.ZERO, BigFraction.ZERO, 1)
            .add("a", "good", BigFraction.ONE, BigFraction.ONE, 1)
            .add("b", "first", BigFraction.ZERO, BigFraction.ONE, 1)
            .add("b", "equal", BigFraction.ZERO, BigFraction.ONE, 1)
            .build();
    ActionSelection selection =
        ActionSelection.of(choices, new BitSet(), ActionSelection.Eligibility.ALL)
            .startingFrom(Plan.of(new int[] {0, 3}));

    assertThat(selection.matchesRecomputation()).isFalse();
    assertThat(selection.upgrade().plan()).contains(Plan.of(new int[] {1, 3}));
  }
}
