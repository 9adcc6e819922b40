package org.gnap.frontier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.problem.Gnap;
import org.gnap.search.Limits;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;

/** Envelopes of many lines, which are searched and not scanned. */
class PairsTest {
  /** So many levels on a smooth curve, some of which end in certain survival. */
  private static Gnap curves(int taxa, int levels, Random random) {
    ChoicesBuilder rows = new ChoicesBuilder();
    for (int taxon = 0; taxon < taxa; taxon++) {
      long most = random.nextInt(4) == 0 ? 100 : 30L + random.nextInt(70);
      long step = 5L + random.nextInt(3);
      for (long level = 0; level <= levels; level++) {
        rows.add(
            "t" + taxon,
            "p" + level,
            BigFraction.of(level * step),
            BigFraction.of(most * level * (2L * levels - level), 100L * levels * levels),
            1);
      }
    }
    return Gnap.aligned(
        Cases.tree(
            taxa, () -> BigFraction.of(1 + random.nextInt(random.nextBoolean() ? 2 : 40)), random),
        rows.build());
  }

  @Provide
  Arbitrary<Case> cases() {
    return Cases.of(random -> curves(2, 40, random));
  }

  @Property(tries = 60, seed = "48")
  void matchesEnumeration(@ForAll("cases") Case example) {
    example.check(new Frontier(), 0);
  }

  @Property(tries = 300, seed = "49")
  void theSlacksAreThoseOfAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    Gnap gnap = curves(2 + random.nextInt(8), 60, random);
    double price = random.nextDouble() / 20;
    Inside searched = new Inside(Forest.of(gnap, Forest.Use.SEARCH), Limits.none());
    Inside scanned = new Inside(Forest.of(gnap, Forest.Use.PRESOLVE), Limits.none());

    assertThat(searched.pass(price).priced(price))
        .isCloseTo(scanned.pass(price).priced(price), within(1e-11));
    Outside found = new Outside(searched);
    Outside expected = new Outside(scanned);
    for (int option = 0; option < found.forest.options(); option++) {
      assertThat(found.slack(option)).isCloseTo(expected.slack(option), within(1e-11));
    }
    Statistics.collect(searched.limits.work() < scanned.limits.work() / 2);
    Statistics.coverage(saves -> saves.check(true).percentage(share -> share > 10));
  }
}
