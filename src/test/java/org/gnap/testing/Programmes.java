package org.gnap.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gnap.problem.Objective;
import org.gnap.problem.SuccessRule;

/**
 * Draws small programmes that are full of ties, with limits on, or a unit beside, what some plan
 * uses.
 */
public final class Programmes {
  private static final List<String> REGIONS = List.of("North", "South");
  private static final List<String> SURVIVALS =
      List.of("0", "0.1", "0.5", "0.56", "0.7", "0.9", "1");
  private static final List<Double> SUCCESSES = List.of(1.0, 0.8, 0.5, 0.91909846286755);

  private final Random random;
  private final Programme drawn = new Programme();

  /** Amounts are a small multiple of this, and perhaps a little more. */
  private final BigDecimal unit;

  private final boolean isTied;
  private final boolean hasLongAmounts;

  private Programmes(Random random) {
    this.random = random;
    unit = new BigDecimal(pick(List.of("1", "1", "1", "0.01", "1000003", "1000000000039")));
    isTied = random.nextBoolean();
    hasLongAmounts = random.nextInt(3) == 0;
  }

  /** One of at most so many plans. */
  public static Programme draw(Random random, int mostPlans) {
    Programmes maker = new Programmes(random);
    boolean isMckp = random.nextInt(6) == 0;
    if (!isMckp) {
      maker.actions();
    }
    maker.groups(isMckp, mostPlans);
    if (!isMckp) {
      maker.tree();
    }
    maker.conditions(isMckp);
    return maker.drawn;
  }

  /** One with no actions and no constraints. */
  public static Programme plain(Random random, int mostPlans) {
    Programmes maker = new Programmes(random);
    boolean isMckp = random.nextInt(3) == 0;
    maker.groups(isMckp, mostPlans);
    if (!isMckp) {
      maker.tree();
    }
    return maker.drawn;
  }

  private <T> T pick(List<T> things) {
    return things.get(random.nextInt(things.size()));
  }

  private BigDecimal amount() {
    BigDecimal multiple = unit.multiply(BigDecimal.valueOf(1 + random.nextInt(isTied ? 3 : 40)));
    return unit.intValue() > 1 || unit.precision() > 9
        ? multiple.add(BigDecimal.valueOf(random.nextInt(3)))
        : multiple;
  }

  private BigDecimal staff() {
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> BigDecimal.ZERO;
      case 3 -> amount().negate();
      case 4 ->
          hasLongAmounts
              ? new BigDecimal(
                  pick(List.of("0.3333333333333333333334", "0.6666666666666666666666", "1")))
              : amount();
      default -> amount();
    };
  }

  private void actions() {
    for (int action = random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(6); action > 0; action--) {
      drawn.actions.add(
          new Programme.Action(
              "a" + action,
              random.nextInt(8) == 0 ? BigDecimal.ZERO : amount(),
              staff(),
              pick(REGIONS),
              random.nextInt(14) == 0 ? 1 : random.nextInt(14) == 0 ? -1 : 0));
    }
  }

  private void groups(boolean isMckp, int mostPlans) {
    boolean hasOwnCosts = drawn.actions.isEmpty() || random.nextBoolean();
    boolean mayFail = !isMckp && random.nextInt(3) == 0;
    boolean hasWeights = !isMckp && random.nextInt(3) == 0;
    drawn.rule = pick(List.of(SuccessRule.values()));
    drawn.objective =
        isMckp || random.nextBoolean()
            ? Objective.DIVERSITY
            : pick(List.of(Objective.SURVIVORS, Objective.SECURED));
    List<Programme.Row> rows = List.of();
    for (double plans = 1; drawn.groups.size() < 12; ) {
      // A taxon often equals the one before, in all but its region.
      rows = rows.isEmpty() || random.nextInt(4) > 0 ? rows(isMckp, hasOwnCosts, mayFail) : rows;
      long copies = isMckp && random.nextInt(4) == 0 ? 2 + random.nextInt(2) : 1;
      plans *= Math.pow(rows.size(), (double) copies);
      if (plans > mostPlans && !drawn.groups.isEmpty()) {
        return;
      }
      drawn.groups.add(
          new Programme.Group(
              "t" + drawn.groups.size(),
              pick(REGIONS),
              new BigDecimal(pick(SURVIVALS)),
              hasWeights ? pick(List.of(-1.0, 0.0, 0.25, 3.0, 0.00282719529538264)) : -1,
              copies,
              rows));
    }
  }

  /** The first row needs nothing, so that no lock empties the group. */
  private List<Programme.Row> rows(boolean isMckp, boolean hasOwnCosts, boolean mayFail) {
    List<Programme.Row> rows = new ArrayList<>();
    for (int row = 0, size = 1 + random.nextInt(3) + random.nextInt(2); row < size; row++) {
      boolean isFree =
          row == 0 ? mayFail || random.nextInt(12) > 0 : !hasOwnCosts || random.nextInt(4) == 0;
      List<Integer> needs =
          row == 0 || drawn.actions.isEmpty()
              ? List.of()
              : random
                  .ints(random.nextInt(3) + (hasOwnCosts ? 0 : 1), 0, drawn.actions.size())
                  .distinct()
                  .boxed()
                  .toList();
      BigDecimal benefit =
          isMckp
              ? amount()
              : isTied
                  ? new BigDecimal(pick(SURVIVALS.subList(0, row == 0 ? 4 : 7)))
                  : BigDecimal.valueOf(random.nextInt(row == 0 ? 400 : 1000), 3);
      rows.add(
          new Programme.Row(
              "p" + row,
              isFree ? BigDecimal.ZERO : amount(),
              benefit,
              mayFail && row > 0 ? pick(SUCCESSES) : 1,
              needs,
              row == 0 ? BigDecimal.ZERO : staff()));
    }
    return rows;
  }

  private void tree() {
    List<String> clades = new ArrayList<>();
    List<List<Integer>> below = new ArrayList<>();
    for (int group = 0; group < drawn.groups.size(); group++) {
      below.add(List.of(group));
      clades.add("t" + group + edge(below.get(group)));
    }
    for (int joins = random.nextInt(6) == 0 ? 0 : clades.size();
        joins > 0 && clades.size() > 2;
        joins--) {
      int at = random.nextInt(clades.size() - 1);
      below.set(at, Stream.concat(below.get(at).stream(), below.remove(at + 1).stream()).toList());
      clades.set(
          at, "(" + clades.get(at) + "," + clades.remove(at + 1) + ")" + edge(below.get(at)));
    }
    drawn.newick = "(" + String.join(",", clades) + ");";
  }

  private String edge(List<Integer> below) {
    BigDecimal length =
        isTied
            ? BigDecimal.valueOf(random.nextInt(4))
            : BigDecimal.valueOf(1 + random.nextInt(999), 2);
    drawn.edges.add(new Programme.Edge(length, below));
    return ":" + length.toPlainString();
  }

  /** Mostly the amount itself, and else the last digit's unit more or less. */
  private BigDecimal near(BigDecimal amount) {
    return amount.add(
        BigDecimal.valueOf(pick(List.of(0, 0, 0, 1, -1)), Math.max(0, amount.scale())));
  }

  private void conditions(boolean isMckp) {
    List<List<Programme.Pick>> plans = drawn.plans();
    List<Programme.Pick> witness = pick(plans);
    Supplier<List<Programme.Pick>> some = () -> random.nextInt(4) > 0 ? witness : pick(plans);
    for (int left =
            (isMckp || drawn.actions.isEmpty() ? 1 : 0)
                + (random.nextBoolean() ? 0 : random.nextInt(4));
        left > 0;
        left--) {
      String sum = pick(List.of("cost", "staff", "staff", "funded", isMckp ? "value" : "survival"));
      String region = random.nextBoolean() ? "" : pick(drawn.groups).region();
      drawn.limits.add(
          new Programme.Limit(
              sum, region, random.nextInt(3) > 0, near(drawn.sum(sum, region, some.get()))));
    }
    if (!isMckp && random.nextInt(4) == 0) {
      drawn.floor =
          some.get().stream()
              .map(drawn::benefit)
              .sorted()
              .skip(random.nextInt(4) == 0 ? 1 : 0)
              .findFirst();
    }
    int kind = random.nextInt(10);
    if (kind < 7) {
      drawn.budget = Optional.of(near(drawn.judge(some.get()).cost()).abs());
    }
    if (kind >= 5 && kind < 9) {
      BigDecimal value =
          Stream.generate(some)
              .limit(kind < 7 ? 8 : 1)
              .map(picks -> drawn.judge(picks).value())
              .max(BigDecimal::compareTo)
              .orElseThrow();
      drawn.target =
          Optional.of(kind == 8 && random.nextBoolean() ? BigDecimal.ZERO : near(value).abs());
    }
  }
}
