package org.gnap.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ExactTest {
  @Test
  void aFiniteDecimalIsThatOfLongDivisionInDigitsAndScale() {
    Random random = new Random(530);
    for (int i = 0; i < 2000; i++) {
      BigFraction number =
          BigFraction.of(
              BigInteger.valueOf(random.nextLong() >> random.nextInt(64)),
              BigInteger.valueOf(random.nextBoolean() ? 1 : -1)
                  .multiply(BigInteger.valueOf(5).pow(random.nextInt(40)))
                  .shiftLeft(random.nextInt(40)));

      assertThat(Exact.finiteDecimal(number)).contains(number.bigDecimalValue());
      assertThat(Exact.finiteDecimal(number.add(BigFraction.of(1, 3)))).isEmpty();
    }
  }
}
