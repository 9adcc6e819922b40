package org.gnap.mip.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats of solvers that the tests do not run. ONE stands for the checksum column. */
class SolutionFileTest {
  private static final List<String> FORMATS =
      List.of(
          "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective -7\n# Columns 3\nx0 0\nx1 0.9999994\nONE 1\n# Rows 1\ntaxon0 1\n\n# Dual solution values\nNone\n\n# Basis\nHiGHS v1\nNone\n",
          "Columns\n    Index Status        Lower        Upper       Primal         Dual  Type      Name\n 0 0 1 0 Integer x0\n 1 0 1 1 Integer x1\n 2 1 1 1 Continuous ONE\nRows\n 0 1 1 1 taxon0\n\nModel status: Optimal\n\nObjective value: -7\n",
          "solution status: optimal solution found\nobjective value:                   -7\nx1         1.0000001 \t(obj:-7)\nONE    1 \t(obj:0)\n",
          "# Solution for model model\r\n# Objective value = -7\r\nx0 -0\r\nx1 9.999994e-01\r\nONE 1\r\n");

  private static double[] read(String text) throws SolutionFile.Refused, IOException {
    LinearModel model = new LinearModel();
    model.add(
        "taxon",
        Expression.whole().plus(1, model.addBinary("x0")).plus(1, model.addBinary("x1")),
        LinearModel.Sense.EQUAL,
        1);
    model.maximise(
        Expression.whole().plus(7, model.variables().get(1)), BigFraction.ONE, BigFraction.ZERO);
    ModelFile file = new ModelFile(model);
    return SolutionFile.of(
            new BufferedReader(new StringReader(text.replace("ONE", file.constantName()))), "m.sol")
        .pointOf(file, false);
  }

  @Test
  void highsScipAndGurobiAreReadAndRounded() throws Exception {
    for (String format : FORMATS) {
      assertThat(read(format)).containsExactly(new double[] {0, 1}, within(0.0));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x0 0.5;x1 0.5;ONE 1                              | no whole number
      x0 -1;x1 2;ONE 1                                 | outside its bounds
      x0 1;x1 1;ONE 1                                  | the row taxon0 comes to 2
      x1 1                                             | cut off
      x1 1;one_00000000 1                              | another model
      x1 1;x7 1;ONE 1                                  | another model
      solution status: infeasible;no solution available | infeasible
      Model status;Infeasible                          | infeasible
      Model status;Time limit reached;None             | found no solution
      hello                                            | holds no values
      """)
  void whatIsNoSolutionIsRefusedWithTheReason(String lines, String reason) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n')))
        .isInstanceOf(SolutionFile.Refused.class)
        .hasMessageContainingAll("m.sol", reason);
  }

  @Test
  void damagedFilesAreRefusedOrGiveASolution() throws IOException {
    Random random = new Random(7);
    List<String> samples =
        Stream.concat(
                FORMATS.stream(),
                Stream.of(
                    "s mip 1 3 o -7\ni 1 1\nj 1 0\nj 2 1\nj 3 1\ne o f\n",
                    "Optimal - objective value -7\n 1 x1 1 -7\n** 2 ONE 1 0\n"))
            .toList();
    for (int run = 0; run < 6000; run++) {
      try {
        double[] point =
            read(
                new String(
                    Mutations.of(samples.get(run % samples.size()).getBytes(UTF_8), random),
                    UTF_8));
        assertThat(point[0] + point[1]).isEqualTo(1);
      } catch (SolutionFile.Refused refused) {
        assertThat(refused).hasMessageStartingWith("m.sol");
      }
    }
  }
}
