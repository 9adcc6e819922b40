package org.gnap.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.Sum;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;

/** What one plan is worth, and what each of its projects and actions adds, as means over trees. */
final class SampleMeans {
  /** The means are rounded to 15 digits, which hides the rounding of their sums. */
  private static final MathContext DIGITS = new MathContext(15);

  private final Explanation onFirst;
  private final double[] gainOfTaxon;
  private final double[] gainOfAction;
  private final Sum value = Sum.create();
  private final Sum baseline = Sum.create();
  private final Sum richest = Sum.create();
  private final Sum whole = Sum.create();
  private int trees;

  /** The figures of the plan on one tree, computed eagerly on the thread that has the tree. */
  record OnTree(
      SampleTree tree,
      Explanation explanation,
      List<Explanation.Action> actions,
      Explanation.Totals totals) {
    static OnTree of(SampleTree tree, Plan plan) {
      Explanation explanation = Explanation.of(tree.gnap, tree.fromFirst(plan));
      return new OnTree(tree, explanation, explanation.actions(), explanation.totals());
    }
  }

  /** Starts with the figures on the sample's first tree. */
  SampleMeans(OnTree first) {
    onFirst = first.explanation();
    gainOfTaxon = new double[onFirst.chosenRows().size()];
    gainOfAction = new double[first.actions().size()];
    add(first);
  }

  void add(OnTree next) {
    for (FundedRow each : next.explanation().fundedRows()) {
      gainOfTaxon[next.tree().inFirst(each.group())] += each.gain();
    }
    Arrays.setAll(gainOfAction, i -> gainOfAction[i] + next.actions().get(i).gain());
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
    List<FundedRow> funded =
        onFirst.fundedRows().stream()
            .map(each -> each.withGain(gainOfTaxon[each.group()] / trees))
            .toList();
    List<Explanation.Action> actions = new ArrayList<>();
    for (Explanation.Action each : onFirst.actions()) {
      double gain = gainOfAction[actions.size()] / trees;
      actions.add(new Explanation.Action(each.action(), each.taxa(), gain, Optional.empty()));
    }
    var totals =
        new Explanation.Totals(
            mean(value), mean(baseline), mean(richest), mean(whole).doubleValue());
    return Explanation.withFigures(
        onFirst.instance(), onFirst.chosenRows(), funded, List.copyOf(actions), totals);
  }

  private BigDecimal mean(Sum total) {
    return Exact.stripZeros(new BigDecimal(total.getAsDouble() / trees, DIGITS));
  }
}
