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

  /** For each of its taxa, that taxon's number in the first tree. */
  private final int[] places;

  /**
   * @param firstTaxa the names of the first tree's taxa
   * @param name what a message calls this tree
   * @throws InputException if the instances differ in more than their trees
   */
  SampleTree(Gnap gnap, Gnap first, NameIndex firstTaxa, String name) {
    this.gnap = gnap;
    this.first = first;
    synchronized (firstTaxa) {
      places =
          IntStream.range(0, gnap.tree().taxa())
              .map(taxon -> firstTaxa.find(gnap.tree().name(taxon)))
              .toArray();
    }
    difference()
        .ifPresent(
            what -> {
              throw new InputException(
                  name
                      + " does not have the same "
                      + what
                      + " as tree 1, so their plans cannot be compared");
            });
  }

  /** What the instances differ in, besides their trees. */
  private Optional<String> difference() {
    BitSet matched = new BitSet();
    Arrays.stream(places).filter(place -> place >= 0).forEach(matched::set);
    if (places.length != first.tree().taxa() || matched.cardinality() != places.length) {
      return Optional.of("taxa");
    } else if (!gnap.actions().equals(first.actions())
        || !hasSameProjects(gnap.unlocked().choices(), first.unlocked().choices())) {
      return Optional.of("projects");
    } else if (!hasSameLocks()) {
      return Optional.of("locks");
    } else if (!allTaxa((taxon, place) -> weight(gnap, taxon).equals(weight(first, place)))) {
      return Optional.of("weights");
    }
    return hasSameRules() ? Optional.empty() : Optional.of("rules");
  }

  private interface PairTest {
    boolean test(int here, int inFirst);
  }

  private boolean allTaxa(PairTest test) {
    return IntStream.range(0, places.length).allMatch(taxon -> test.test(taxon, places[taxon]));
  }

  /** Whether each taxon has as many rows in both, and each pair of those passes the test. */
  private boolean allRows(Choices own, Choices firsts, PairTest test) {
    return allTaxa(
        (taxon, place) -> {
          boolean passes = own.size(taxon) == firsts.size(place);
          for (int i = 0; passes && i < own.size(taxon); i++) {
            passes = test.test(own.first(taxon) + i, firsts.first(place) + i);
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
            && gnap.choices()
                .details()
                .actions()
                .lockedIn()
                .equals(first.choices().details().actions().lockedIn()));
  }

  private static Optional<BigFraction> weight(Gnap gnap, int taxon) {
    return gnap.isWeighted() ? gnap.weights().get(taxon) : Optional.empty();
  }

  /** Rules of the same words may name columns that hold other numbers. */
  private boolean hasSameRules() {
    List<SideConstraint> own = gnap.choices().details().constraints();
    List<SideConstraint> firsts = first.choices().details().constraints();
    return gnap.rules().toString().equals(first.rules().toString())
        && allTaxa(
            (taxon, place) ->
                gnap.thresholds().of(taxon).equals(first.thresholds().of(place))
                    && gnap.floors().of(taxon).equals(first.floors().of(place)))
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
    return places[taxon];
  }

  /** A plan of this tree's instance, in the rows of the first's. */
  Plan toFirst(Plan plan) {
    int[] rows = new int[places.length];
    for (int taxon = 0; taxon < rows.length; taxon++) {
      rows[places[taxon]] =
          plan.row(taxon) - gnap.choices().first(taxon) + first.choices().first(places[taxon]);
    }
    return Plan.of(rows);
  }

  /** A plan of the first tree's instance, in the rows of this one's. */
  Plan fromFirst(Plan plan) {
    Choices own = gnap.choices();
    Choices firsts = first.choices();
    int[] rows = new int[places.length];
    for (int taxon = 0; taxon < rows.length; taxon++) {
      rows[taxon] = plan.row(places[taxon]) - firsts.first(places[taxon]) + own.first(taxon);
    }
    return Plan.of(rows);
  }

  /** The value on this tree of a plan of the first tree's instance. */
  double value(Plan plan) {
    return gnap.valueFunction().value(fromFirst(plan));
  }
}
