package org.gnap.reduction.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EnvelopeTest {
  @Property(tries = 200, seed = "45")
  void tangentsStayAboveAndWithinTheirError(@ForAll long seed) {
    Random random = new Random(seed);
    double maxS = Math.min(OpenClade.MAX_S, Math.exp(8 * random.nextDouble() - 4));
    double error = Math.pow(10, -6 * random.nextDouble());
    List<Envelope> lines =
        Arrays.stream(Envelope.tangentPoints(maxS, error)).mapToObj(Envelope::tangent).toList();
    for (double s : random.doubles(200, 0, maxS).toArray()) {
      double model =
          lines.stream()
              .mapToDouble(line -> line.height() + line.slope() * s)
              .reduce(Envelope.saved(maxS), Math::min);
      assertThat(model - Envelope.saved(s)).isBetween(-1e-15, error);
    }
  }
}
