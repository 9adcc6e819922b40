package org.gnap.frontier.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.gnap.frontier.Frontier;
import org.gnap.problem.Gnap;
import org.gnap.search.Compatibility;
import org.gnap.search.Limits;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;

/** Envelopes of many lines, which are searched and not scanned. */
class LinePairsTest {
  @Provide
  Arbitrary<Case> cases() {
    return Cases.of(random -> Cases.curves(2, 40, random));
  }

  @Property(tries = 60, seed = "48")
  void matchesEnumeration(@ForAll("cases") Case example) {
    example.check(new Frontier(), 0);
  }

  @Property(tries = 300, seed = "49")
  void theSlacksAreThoseOfAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    Gnap gnap = Cases.curves(2 + random.nextInt(8), 60, random);
    double price = random.nextDouble() / 20;
    UpwardPass searched = new UpwardPass(Forests.of(gnap, Compatibility.NONE), Limits.none());
    UpwardPass scanned =
        new UpwardPass(Forests.of(gnap, Compatibility.STORED_EXPORTS), Limits.none());

    assertThat(searched.solve(price).priced(price))
        .isCloseTo(scanned.solve(price).priced(price), within(1e-11));
    DownwardPass found = new DownwardPass(searched);
    DownwardPass expected = new DownwardPass(scanned);
    for (int option = 0; option < found.forest.options(); option++) {
      assertThat(found.slack(option)).isCloseTo(expected.slack(option), within(1e-11));
    }
    Statistics.collect(searched.limits.work() < scanned.limits.work() / 2);
    Statistics.coverage(saves -> saves.check(true).percentage(share -> share > 10));
  }
}
