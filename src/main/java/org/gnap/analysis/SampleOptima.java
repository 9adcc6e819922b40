package org.gnap.analysis;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.InfeasibleException;
import org.gnap.problem.InputException;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.text.NameIndex;

/**
 * Collects the optima of a sample's trees. Plans are kept in the rows of the first tree's instance.
 */
final class SampleOptima {
  /** The first tree's instance, with its taxa by name and how often each of its rows is chosen. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record First(Gnap gnap, Question question, NameIndex taxa, int[] timesChosen) {}

  final List<TreeSample.Optimum> optima = new ArrayList<>();

  /** Each different optimal plan, with the first tree, from 1, on which it is optimal. */
  final Map<Plan, Integer> firstTreeOfPlan = new LinkedHashMap<>();

  /** Each tree's total length, by which to know it again. */
  final DoubleArrayList lengths = new DoubleArrayList();

  /** On how many trees the optimal plan pays for each action. */
  final SortedMap<Integer, Integer> timesPaid = new TreeMap<>();

  private Optional<First> first = Optional.empty();
  private boolean isCutShort;

  void add(Gnap gnap, Result result, boolean isCancelled) {
    if (!result.hasPlan() && isCancelled && first.isPresent()) {
      isCutShort = true;
      return;
    } else if (!result.hasPlan()) {
      throw new InfeasibleException(result);
    }
    // A solve that a cancellation cut short says nothing of its tree, and ends the sample.
    isCutShort |= isCancelled && result.status() != Result.Status.OPTIMAL;
    if (first.isEmpty()) {
      first =
          Optional.of(
              new First(
                  gnap,
                  result.question(),
                  new NameIndex(gnap.tree().taxa(), gnap.tree()::name),
                  new int[gnap.choices().rows()]));
    } else if (isCutShort) {
      return;
    }
    optima.add(
        new TreeSample.Optimum(
            result.status(),
            result.value(),
            result.bound(),
            result.gap(),
            result.cost(),
            result.method(),
            result.seconds()));
    lengths.add(gnap.tree().totalLength());
    int[] places = places(gnap, "tree " + optima.size());
    int[] rows = new int[places.length];
    for (int taxon = 0; taxon < places.length; taxon++) {
      int row =
          result.chosenRows().row(taxon)
              - gnap.choices().first(taxon)
              + first().choices().first(places[taxon]);
      rows[places[taxon]] = row;
      first.orElseThrow().timesChosen()[row]++;
    }
    first().choices().details().paid(Plan.of(rows)).stream()
        .forEach(action -> timesPaid.merge(action, 1, Integer::sum));
    firstTreeOfPlan.putIfAbsent(Plan.of(rows), optima.size());
  }

  Gnap first() {
    return first.orElseThrow().gnap();
  }

  Question question() {
    return first.orElseThrow().question();
  }

  int timesChosen(int row) {
    return first.orElseThrow().timesChosen()[row];
  }

  /** Each plan's value on one of the trees. */
  double[] values(Gnap gnap, List<Plan> plans) {
    int[] places = places(gnap, "a tree that was read again");
    Choices firsts = first().choices();
    int[] rows = new int[places.length];
    double[] values = new double[plans.size()];
    for (int i = 0; i < values.length; i++) {
      Plan plan = plans.get(i);
      Arrays.setAll(
          rows,
          taxon ->
              plan.row(places[taxon]) - firsts.first(places[taxon]) + gnap.choices().first(taxon));
      values[i] = gnap.evaluator().value(Plan.of(rows));
    }
    return values;
  }

  /** For each taxon of a tree, its number in the first tree. */
  private int[] places(Gnap gnap, String name) {
    NameIndex taxa = first.orElseThrow().taxa();
    int[] places;
    synchronized (taxa) {
      places =
          IntStream.range(0, gnap.tree().taxa())
              .map(taxon -> taxa.find(gnap.tree().name(taxon)))
              .toArray();
    }
    if (places.length != first().tree().taxa()
        || Arrays.stream(places).filter(place -> place >= 0).distinct().count() != places.length) {
      throw new InputException(
          name + " does not have the same taxa as tree 1, so their plans cannot be compared");
    }
    boolean hasSameTerms =
        gnap.choices().costs().unit().equals(first().choices().costs().unit())
            && gnap.actions().equals(first().actions())
            && gnap.rules().toString().equals(first().rules().toString());
    for (int taxon = 0; taxon < places.length; taxon++) {
      if (!hasSameTerms || !areAlike(gnap.choices(), taxon, first().choices(), places[taxon])) {
        throw new InputException(
            name + " does not have the same projects as tree 1, so their plans cannot be compared");
      }
    }
    return places;
  }

  private static boolean areAlike(Choices one, int group, Choices other, int otherGroup) {
    boolean alike = one.size(group) == other.size(otherGroup);
    for (int row = one.first(group), twin = other.first(otherGroup);
        alike && row < one.end(group);
        row++, twin++) {
      alike =
          one.cost(row) == other.cost(twin)
              && one.rowName(row).equals(other.rowName(twin))
              && Arrays.equals(one.details().needs(row), other.details().needs(twin));
    }
    return alike;
  }
}
