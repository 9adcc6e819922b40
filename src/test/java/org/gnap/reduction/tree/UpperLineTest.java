package org.gnap.reduction.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UpperLineTest {
  @Property(tries = 200, seed = "45")
  void tangentsStayAboveAndWithinTheirError(@ForAll long seed) {
    Random random = new Random(seed);
    double maxS = Math.min(OpenClade.MAX_S, Math.exp(8 * random.nextDouble() - 4));
    double error = Math.pow(10, -6 * random.nextDouble());
    List<UpperLine> lines =
        Arrays.stream(UpperLine.tangentPoints(maxS, error)).mapToObj(UpperLine::tangent).toList();
    for (double s : random.doubles(200, 0, maxS).toArray()) {
      double model =
          lines.stream()
              .mapToDouble(line -> line.height() + line.slope() * s)
              .reduce(UpperLine.curve(maxS), Math::min);
      assertThat(model - UpperLine.curve(s)).isBetween(-1e-15, error);
    }
  }
}
