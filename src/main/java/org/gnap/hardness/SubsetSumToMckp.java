package org.gnap.hardness;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.number.Exact;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;

/**
 * Reduces Subset Sum to MCKP (Theorem 2). To choose k numbers, there are k copies of one class, in
 * which each number is the cost and the value of an item. B and D both equal the sum.
 */
public final class SubsetSumToMckp {
  private SubsetSumToMckp() {}

  public static Reduction<List<BigFraction>> of(SubsetSum source) {
    ChoicesBuilder items = new ChoicesBuilder();
    source.numbers().stream()
        .distinct()
        .forEach(number -> items.add("numbers", Exact.text(number), number, number, source.size()));
    Mckp mckp = Mckp.of(items.build());
    return new Reduction<>(
        mckp,
        Question.of(source.sum(), source.sum()),
        plan ->
            IntStream.range(0, plan.size())
                .boxed()
                .flatMap(
                    entry ->
                        Stream.generate(() -> mckp.choices().benefits().exact(plan.row(entry)))
                            .limit(plan.count(entry)))
                .toList());
  }
}
