package org.gnap.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.LongRunning;

/** Every sign and a filter of two conditions, against enumeration. */
class ConstraintSignsTest {
  private static final int TAXA = 4;
  private static final int ROWS = 3;
  private static final List<String> SIGNS = List.of("<", "<=", "=", ">=", ">");

  /**
   * A project, with its survival in tenths and its crew in quarters. It may need the one action.
   */
  private record Row(
      int cost, int survival, int crew, boolean isEast, boolean isWet, boolean needsBoat) {}

  @Property(tries = 300, seed = "25")
  @LongRunning
  void matchEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    int boatCrew = random.nextInt(5) - 1;
    Projects.Builder builder =
        Projects.builder()
            .action("boat", 3)
            .column("crew", "" + boatCrew / 4.0)
            .column("zone", "East")
            .column("soil", "wet");
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < TAXA * ROWS; i++) {
      Row row =
          new Row(
              i % ROWS == 0 ? 0 : 1 + random.nextInt(5),
              random.nextInt(11),
              random.nextInt(7) - 2,
              random.nextBoolean(),
              random.nextInt(3) > 0,
              i % ROWS > 0 && random.nextInt(3) == 0);
      rows.add(row);
      builder
          .add("t" + i / ROWS, "p" + i, row.cost(), row.survival() / 10.0)
          .column("crew", "" + row.crew() / 4.0)
          .column("zone", row.isEast() ? "East" : "West")
          .column("soil", row.isWet() ? "wet" : "dry")
          .needs(row.needsBoat() ? new String[] {"boat"} : new String[0]);
    }
    String sign = SIGNS.get(random.nextInt(SIGNS.size()));
    boolean isFiltered = random.nextBoolean();
    // In eighths, so that some limits lie between two sums.
    int limit = random.nextInt(16) - 3;
    int budget = random.nextInt(15);
    int best = -1;
    for (int plan = 0; plan < Math.pow(ROWS, TAXA); plan++) {
      List<Row> chosen = new ArrayList<>();
      for (int taxon = 0, digits = plan; taxon < TAXA; taxon++, digits /= ROWS) {
        chosen.add(rows.get(taxon * ROWS + digits % ROWS));
      }
      int boats = chosen.stream().anyMatch(Row::needsBoat) ? 1 : 0;
      int crew =
          boats * boatCrew
              + chosen.stream()
                  .filter(row -> !isFiltered || (row.isEast() && row.isWet()))
                  .mapToInt(Row::crew)
                  .sum();
      boolean holds = sign.contains(2 * crew < limit ? "<" : 2 * crew > limit ? ">" : "=");
      if (holds && 3 * boats + chosen.stream().mapToInt(Row::cost).sum() <= budget) {
        best = Math.max(best, chosen.stream().mapToInt(Row::survival).sum());
      }
    }
    String text =
        "crew" + (isFiltered ? "[zone=East, soil='wet'] " : " ") + sign + " " + limit / 8.0;
    Gnap gnap = Gnap.of(builder.build()).with(Rules.none().withConstraint(text));
    for (Method method : List.of(Method.AUTO, Method.ILP)) {
      Result result = Solver.standard().withMethod(method).maximise(gnap, budget);
      assertThat(result.status())
          .as(text)
          .isEqualTo(best < 0 ? Result.Status.INFEASIBLE : Result.Status.OPTIMAL);
      if (best >= 0) {
        assertThat(Math.round(10 * result.value().doubleValue())).as(text).isEqualTo(best);
      }
    }
  }
}
