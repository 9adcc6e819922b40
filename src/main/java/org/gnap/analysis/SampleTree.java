package org.gnap.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.SideConstraint;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.text.NameIndex;

/**
 * One tree of a sample, with its taxa matched to those of the first tree. A sample's plans are kept
 * in the rows of the first tree's instance, and this translates them.
 */
final class SampleTree {
  final Gnap gnap;
  private final Gnap first;

  /** For each taxon, its number in the first tree. */
  private final int[] taxonInFirst;

  /**
   * @param firstTaxa the names of the first tree's taxa
   * @param name what a message calls this tree
   * @throws InputException if the instances differ in more than their trees
   */
  SampleTree(Gnap gnap, Gnap first, NameIndex firstTaxa, String name) {
    this.gnap = gnap;
    this.first = first;
    synchronized (firstTaxa) {
      taxonInFirst =
          IntStream.range(0, gnap.tree().taxa())
              .map(taxon -> firstTaxa.find(gnap.tree().name(taxon)))
              .toArray();
    }
    Optional<String> difference = difference();
    if (difference.isPresent()) {
      throw new InputException(
          name
              + " does not have the same "
              + difference.get()
              + " as tree 1, so their plans cannot be compared");
    }
  }

  /** Names what the instances differ in, besides their trees. */
  private Optional<String> difference() {
    BitSet matched = new BitSet();
    Arrays.stream(taxonInFirst).filter(inFirst -> inFirst >= 0).forEach(matched::set);
    if (taxonInFirst.length != first.tree().taxa()
        || matched.cardinality() != taxonInFirst.length) {
      return Optional.of("taxa");
    } else if (!gnap.actions().equals(first.actions())
        || !hasSameProjects(gnap.unlocked().choices(), first.unlocked().choices())) {
      return Optional.of("projects");
    } else if (!hasSameLocks()) {
      return Optional.of("locks");
    } else if (!allTaxa((taxon, inFirst) -> weight(gnap, taxon).equals(weight(first, inFirst)))) {
      return Optional.of("weights");
    }
    return hasSameRules() ? Optional.empty() : Optional.of("rules");
  }

  private interface PairTest {
    boolean test(int here, int inFirst);
  }

  private boolean allTaxa(PairTest test) {
    return IntStream.range(0, taxonInFirst.length)
        .allMatch(taxon -> test.test(taxon, taxonInFirst[taxon]));
  }

  /** Whether each taxon has as many rows in both, and each pair of those passes the test. */
  private boolean allRows(Choices own, Choices firsts, PairTest test) {
    return allTaxa(
        (taxon, inFirst) -> {
          boolean passes = own.size(taxon) == firsts.size(inFirst);
          for (int i = 0; passes && i < own.size(taxon); i++) {
            passes = test.test(own.first(taxon) + i, firsts.first(inFirst) + i);
          }
          return passes;
        });
  }

  private boolean hasSameProjects(Choices own, Choices firsts) {
    return own.costs().unit().equals(firsts.costs().unit())
        && allRows(
            own,
            firsts,
            (row, twin) ->
                own.cost(row) == firsts.cost(twin)
                    && own.benefits().isEqual(row, firsts.benefits(), twin)
                    && own.rowName(row).equals(firsts.rowName(twin))
                    && Arrays.equals(own.details().needs(row), firsts.details().needs(twin)));
  }

  private boolean hasSameLocks() {
    boolean hasLocks =
        gnap.unlocked().choices() != gnap.choices()
            || first.unlocked().choices() != first.choices();
    return !hasLocks
        || (hasSameProjects(gnap.choices(), first.choices())
            && lockedIn(gnap).equals(lockedIn(first)));
  }

  private static BitSet lockedIn(Gnap gnap) {
    return gnap.choices().details().actions().lockedIn();
  }

  private static Optional<BigFraction> weight(Gnap gnap, int taxon) {
    return gnap.isWeighted() ? gnap.weights().get(taxon) : Optional.empty();
  }

  /** Compares amounts too, since the same rule may name columns that hold other numbers. */
  private boolean hasSameRules() {
    List<SideConstraint> own = gnap.choices().details().constraints();
    List<SideConstraint> firsts = first.choices().details().constraints();
    return gnap.rules().toString().equals(first.rules().toString())
        && allTaxa(
            (taxon, inFirst) ->
                gnap.thresholds().of(taxon).equals(first.thresholds().of(inFirst))
                    && gnap.floors().of(taxon).equals(first.floors().of(inFirst)))
        && IntStream.range(0, own.size()).allMatch(i -> hasSameAmounts(own.get(i), firsts.get(i)));
  }

  private boolean hasSameAmounts(SideConstraint own, SideConstraint firsts) {
    return allRows(
            gnap.choices(),
            first.choices(),
            (row, twin) -> own.rowAmount(row).equals(firsts.rowAmount(twin)))
        && IntStream.range(0, gnap.actions().size())
            .allMatch(action -> own.actionAmount(action).equals(firsts.actionAmount(action)));
  }

  /** The taxon's number in the first tree. */
  int inFirst(int taxon) {
    return taxonInFirst[taxon];
  }

  /** Translates a plan of this tree's instance to the rows of the first tree's. */
  Plan toFirst(Plan plan) {
    int[] rows = new int[taxonInFirst.length];
    for (int taxon = 0; taxon < rows.length; taxon++) {
      rows[taxonInFirst[taxon]] = plan.row(taxon) + rowShift(taxon);
    }
    return Plan.of(rows);
  }

  /** Translates a plan of the first tree's instance to the rows of this tree's. */
  Plan fromFirst(Plan plan) {
    int[] rows = new int[taxonInFirst.length];
    Arrays.setAll(rows, taxon -> plan.row(taxonInFirst[taxon]) - rowShift(taxon));
    return Plan.of(rows);
  }

  private int rowShift(int taxon) {
    return first.choices().first(taxonInFirst[taxon]) - gnap.choices().first(taxon);
  }

  /** The value on this tree of a plan of the first tree's instance. */
  double value(Plan plan) {
    return gnap.valueFunction().value(fromFirst(plan));
  }
}
