package org.gnap.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ResiduesTest {
  private static long residue(BigFraction number) {
    return new Rationals.Builder().add(number).build().residue(0);
  }

  private static BigFraction draw(Random random) {
    long below =
        random.nextBoolean()
            ? (long) Math.pow(10, random.nextInt(19))
            : 1 + random.nextLong(Long.MAX_VALUE - 1);
    return BigFraction.of(
        random.nextInt(4) == 0 ? below * random.nextInt(2) : random.nextLong(below), below);
  }

  @Property(tries = 500, seed = "80")
  void followExactArithmetic(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction a = draw(random);
    BigFraction b = draw(random);

    assertThat(Residues.plus(residue(a), residue(b))).isEqualTo(residue(a.add(b)));
    assertThat(Residues.times(residue(a), residue(b))).isEqualTo(residue(a.multiply(b)));
    assertThat(Residues.complement(residue(a))).isEqualTo(residue(BigFraction.ONE.subtract(a)));
    assertThat(residue(a) == residue(b)).isEqualTo(a.equals(b));
  }

  @Test
  void fractionsOverThePrimeAreStillToldApart() {
    assertThat(residue(BigFraction.of(1, Residues.PRIME)))
        .isEqualTo(residue(BigFraction.of(1, Residues.PRIME)))
        .isNotEqualTo(residue(BigFraction.of(2, Residues.PRIME)));
  }
}
