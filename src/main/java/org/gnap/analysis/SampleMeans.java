package org.gnap.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;

/** What one plan is worth, and what each of its projects and actions adds, as means over trees. */
final class SampleMeans {
  /** The means end at this digit, which hides the rounding of their sums. */
  private static final MathContext DIGITS = new MathContext(15);

  private final Explanation onFirst;
  private final double[] gainOfTaxon;
  private final double[] gainOfAction;
  private final Sum value = Sum.create();
  private final Sum baseline = Sum.create();
  private final Sum richest = Sum.create();
  private final Sum whole = Sum.create();
  private int trees;

  /**
   * The figures of the plan on one tree. They are worked out here, on the thread that has the tree.
   */
  record OnTree(
      SampleTree tree,
      Explanation why,
      List<Explanation.Action> actions,
      Explanation.Totals totals) {
    static OnTree of(SampleTree tree, Plan plan) {
      Explanation why = Explanation.of(tree.gnap, tree.fromFirst(plan));
      return new OnTree(tree, why, why.actions(), why.totals());
    }
  }

  /** Starts with the figures on the sample's first tree. */
  SampleMeans(OnTree first) {
    onFirst = first.why();
    gainOfTaxon = new double[onFirst.chosenRows().size()];
    gainOfAction = new double[first.actions().size()];
    add(first);
  }

  void add(OnTree next) {
    next.why()
        .funded()
        .forEach(each -> gainOfTaxon[next.tree().inFirst(each.group())] += each.gain());
    Arrays.setAll(gainOfAction, place -> gainOfAction[place] + next.actions().get(place).gain());
    value.add(next.totals().value().doubleValue());
    baseline.add(next.totals().baseline().doubleValue());
    richest.add(next.totals().richest().doubleValue());
    whole.add(next.totals().whole());
    trees++;
  }

  /** How many trees the means are over. */
  int trees() {
    return trees;
  }

  /** The plan in the rows of the first tree's instance, with the means as its figures. */
  Explanation explanation() {
    List<Explanation.Action> actions = onFirst.actions();
    return Explanation.withFigures(
        onFirst.instance(),
        onFirst.chosenRows(),
        onFirst.funded().stream()
            .map(each -> each.withGain(gainOfTaxon[each.group()] / trees))
            .toList(),
        IntStream.range(0, actions.size())
            .mapToObj(
                place ->
                    new Explanation.Action(
                        actions.get(place).action(),
                        actions.get(place).taxa(),
                        gainOfAction[place] / trees,
                        Optional.empty()))
            .toList(),
        new Explanation.Totals(
            mean(value), mean(baseline), mean(richest), mean(whole).doubleValue()));
  }

  private BigDecimal mean(Sum total) {
    return Exact.stripZeros(new BigDecimal(total.getAsDouble() / trees, DIGITS));
  }
}
