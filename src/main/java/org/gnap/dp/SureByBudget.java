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
 * Solves GNAP with survival 0 or 1 by the algorithm of Pardi and Goldman, in O(B^2 n) time
 * (Corollary 4). F[v][b] is the greatest diversity below v of a plan that saves at least one taxon
 * there and spends exactly b.
 */
public final class SureByBudget implements Algorithm<Gnap> {
  /** Marks an entry with no plan. It stays negative when lengths or another entry are added. */
  private static final long NONE = -Multiples.MAX_TOTAL;

  /** F[v] for one taxon, with no {@code parts}, or for two joined {@code parts}. */
  private static final class DiversityTable implements SureInstance.Traceable {
    final long[] diversity;
    final int taxon;
    final List<DiversityTable> parts;

    /** The total length of the edges that were added to every entry after the join. */
    long addedLength;

    DiversityTable(int size, int taxon, List<DiversityTable> parts) {
      diversity = new long[size];
      Arrays.fill(diversity, NONE);
      this.taxon = taxon;
      this.parts = parts;
    }

    long at(int b) {
      return b < diversity.length ? diversity[b] : NONE;
    }

    @Override
    public void trace(int b, BitSet saved, Deque<SureInstance.TableEntry> pending) {
      if (parts.isEmpty()) {
        saved.set(taxon);
        return;
      }
      long beforeEdges = diversity[b] - addedLength;
      for (DiversityTable part : parts) {
        if (part.at(b) == beforeEdges) {
          pending.push(new SureInstance.TableEntry(part, b));
          return;
        }
      }
      int split =
          IntStream.rangeClosed(0, b)
              .filter(first -> parts.get(0).at(first) + parts.get(1).at(b - first) == beforeEdges)
              .findFirst()
              .orElseThrow();
      pending.push(new SureInstance.TableEntry(parts.get(0), split));
      pending.push(new SureInstance.TableEntry(parts.get(1), b - split));
    }
  }

  @Override
  public Assessment assess(Gnap gnap, Question question) {
    long spare = TableSizes.spareBudget(gnap.choices(), question);
    return SureInstance.assess(
        gnap,
        sure -> {
          Tree tree = sure.gnap().tree();
          return sure.assessTables(
              v -> tree.isTip(v) ? sure.extraCost(tree.taxonAt(v)) : 0,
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
    DiversityTable root =
        PostOrder.fold(
            sure.gnap().tree(),
            taxon -> leaf(sure, taxon, spare),
            (table, v) -> withEdge(table, sure.lengths().get(v)),
            (left, right) -> {
              DiversityTable joined = join(left, right, spare, search.limits());
              states[0] += joined.diversity.length;
              return joined;
            });
    search.journal().size("states", states[0]);
    sure.settle(search, root, root.diversity.length, b -> b, root::at);
  }

  private static DiversityTable leaf(SureInstance sure, int taxon, long spare) {
    boolean possible = sure.canSave(taxon) && sure.extraCost(taxon) <= spare;
    DiversityTable table =
        new DiversityTable(possible ? (int) sure.extraCost(taxon) + 1 : 1, taxon, List.of());
    table.diversity[table.diversity.length - 1] = possible ? 0 : NONE;
    return table;
  }

  private static DiversityTable withEdge(DiversityTable table, long length) {
    table.addedLength += length;
    Arrays.setAll(
        table.diversity, b -> table.diversity[b] < 0 ? NONE : table.diversity[b] + length);
    return table;
  }

  /** The saved taxa are all on the left, all on the right, or on both sides. */
  private static DiversityTable join(
      DiversityTable left, DiversityTable right, long spare, Limits limits) {
    int size = (int) Math.min(spare + 1, left.diversity.length + right.diversity.length - 1L);
    DiversityTable table = new DiversityTable(size, -1, List.of(left, right));
    Arrays.setAll(table.diversity, b -> Math.max(left.at(b), right.at(b)));
    for (int first = 0; first < left.diversity.length; first++) {
      limits.check();
      for (int second = 0;
          left.diversity[first] >= 0 && second < Math.min(right.diversity.length, size - first);
          second++) {
        table.diversity[first + second] =
            Math.max(
                table.diversity[first + second], left.diversity[first] + right.diversity[second]);
      }
    }
    return table;
  }
}
