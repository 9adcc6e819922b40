package org.gnap.dp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.gnap.number.Multiples;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * The algorithm of Pardi and Goldman for survival 0 or 1, in O(B^2 n) time (Corollary 4). F[v][b]
 * is the most diversity below v of a plan that saves at least one taxon there and spends exactly b.
 */
public final class SureByBudget implements Algorithm<Gnap> {
  /** No plan. It stays negative when lengths or another entry are added to it. */
  private static final long NONE = -Multiples.MAX_TOTAL;

  private static final class Row implements SureInstance.Table {
    final long[] diversity;
    final int taxon;
    final List<Row> parts;

    /** The length of the edges above that the entries include. */
    long above;

    Row(int size, int taxon, List<Row> parts) {
      diversity = new long[size];
      Arrays.fill(diversity, NONE);
      this.taxon = taxon;
      this.parts = parts;
    }

    long at(int b) {
      return b < diversity.length ? diversity[b] : NONE;
    }

    @Override
    public void trace(int b, BitSet saved, Deque<SureInstance.Step> pending) {
      if (parts.isEmpty()) {
        saved.set(taxon);
        return;
      }
      long wanted = diversity[b] - above;
      for (Row part : parts) {
        if (part.at(b) == wanted) {
          pending.push(new SureInstance.Step(part, b));
          return;
        }
      }
      int split =
          IntStream.rangeClosed(0, b)
              .filter(first -> parts.get(0).at(first) + parts.get(1).at(b - first) == wanted)
              .findFirst()
              .orElseThrow();
      pending.push(new SureInstance.Step(parts.get(0), split));
      pending.push(new SureInstance.Step(parts.get(1), b - split));
    }
  }

  @Override
  public Assessment assess(Gnap gnap, Question question) {
    long spare = Math.max(0, question.budgetIn(gnap.choices()) - gnap.choices().minCost());
    return SureInstance.assess(
        gnap,
        sure -> {
          Tree tree = sure.gnap().tree();
          return sure.assessTables(
              v -> tree.isTip(v) ? sure.price(tree.taxonAt(v)) : 0,
              spare,
              "the budget B spans " + spare + " cost units");
        });
  }

  @Override
  public void solve(Gnap gnap, Search search) {
    Steps.requireStartAndUndominated(search);
    SureInstance sure = SureInstance.of(gnap);
    long spare = search.budget() - sure.gnap().choices().minCost();
    long[] states = {0};
    Row root =
        PostOrder.fold(
            sure.gnap().tree(),
            taxon -> leaf(sure, taxon, spare),
            (row, v) -> withEdge(row, sure.lengths().get(v)),
            (left, right) -> {
              Row joined = join(left, right, spare, search.limits());
              states[0] += joined.diversity.length;
              return joined;
            });
    search.journal().size("states", states[0]);
    sure.settle(search, root, root.diversity.length, b -> b, root::at);
  }

  private static Row leaf(SureInstance sure, int taxon, long spare) {
    boolean possible = sure.canSave(taxon) && sure.price(taxon) <= spare;
    Row row = new Row(possible ? (int) sure.price(taxon) + 1 : 1, taxon, List.of());
    row.diversity[row.diversity.length - 1] = possible ? 0 : NONE;
    return row;
  }

  private static Row withEdge(Row row, long length) {
    row.above += length;
    Arrays.setAll(row.diversity, b -> row.diversity[b] < 0 ? NONE : row.diversity[b] + length);
    return row;
  }

  /** The saved taxa are all on the left, all on the right, or on both sides. */
  private static Row join(Row left, Row right, long spare, Limits limits) {
    int size = (int) Math.min(spare + 1, left.diversity.length + right.diversity.length - 1L);
    Row row = new Row(size, -1, List.of(left, right));
    Arrays.setAll(row.diversity, b -> Math.max(left.at(b), right.at(b)));
    for (int first = 0; first < left.diversity.length; first++) {
      limits.check();
      for (int second = 0;
          left.diversity[first] >= 0 && second < Math.min(right.diversity.length, size - first);
          second++) {
        row.diversity[first + second] =
            Math.max(
                row.diversity[first + second], left.diversity[first] + right.diversity[second]);
      }
    }
    return row;
  }
}
