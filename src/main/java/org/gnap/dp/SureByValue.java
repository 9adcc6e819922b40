package org.gnap.dp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.gnap.number.Multiples;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Steps;

/**
 * Solves GNAP with survival 0 or 1 in O(D^2 n) time (Proposition 8). F[v][d] is the least extra
 * cost of a plan that saves at least one taxon below v and keeps a diversity of at least d there.
 *
 * <p>The printed recurrence lacks the case in which only the new child has a saved taxon, and the
 * plan that saves none, which answers D = 0. Both are added.
 */
public final class SureByValue implements Algorithm<Gnap> {
  private static final long NONE = Multiples.MAX_TOTAL;

  /** F[v] for a taxon (no {@code parts}), for one part below an edge, or for two joined parts. */
  private static final class CostTable implements SureInstance.Traceable {
    final long[] cost;
    final int taxon;

    final List<CostTable> parts;
    final long edgeLength;

    CostTable(long size, int taxon, List<CostTable> parts, long edgeLength) {
      cost = new long[(int) size];
      this.taxon = taxon;
      this.parts = parts;
      this.edgeLength = edgeLength;
    }

    long at(long d) {
      return d < cost.length ? cost[(int) Math.max(0, d)] : NONE;
    }

    @Override
    public void trace(int d, BitSet saved, Deque<SureInstance.TableEntry> pending) {
      if (parts.isEmpty()) {
        saved.set(taxon);
        return;
      }
      for (CostTable part : parts) {
        if (part.at(d - edgeLength) == cost[d]) {
          pending.push(new SureInstance.TableEntry(part, (int) Math.max(0, d - edgeLength)));
          return;
        }
      }
      int split =
          IntStream.rangeClosed(0, d)
              .filter(first -> parts.get(0).at(first) + parts.get(1).at(d - first) == cost[d])
              .findFirst()
              .orElseThrow();
      pending.push(new SureInstance.TableEntry(parts.get(0), split));
      pending.push(new SureInstance.TableEntry(parts.get(1), d - split));
    }
  }

  @Override
  public Assessment assess(Gnap gnap, Question question) {
    return SureInstance.assess(
        gnap,
        sure ->
            sure.assessTables(
                sure.lengths()::get,
                span(sure, question),
                "the diversity D spans " + span(sure, question) + " length units"));
  }

  /** Returns the greatest d in a table: the target, or with a budget the total edge length. */
  private static long span(SureInstance sure, Question question) {
    long total =
        IntStream.range(0, sure.gnap().tree().vertices()).mapToLong(sure.lengths()::get).sum();
    return question.kind() != Question.Kind.MINIMISE
        ? total
        : Math.min(total, sure.lengths().unitsReaching(question.target().orElseThrow()));
  }

  @Override
  public void solve(Gnap gnap, Search search) {
    Steps.requireStartAndUndominated(search);
    SureInstance sure = SureInstance.of(gnap);
    long span = span(sure, search.question());
    long[] states = {0};
    CostTable root =
        PostOrder.fold(
            sure.gnap().tree(),
            taxon -> leaf(sure, taxon),
            (table, v) -> withEdge(table, sure.lengths().get(v), span),
            (left, right) -> {
              CostTable joined = join(left, right, span, search.limits());
              states[0] += joined.cost.length;
              return joined;
            });
    search.journal().size("states", states[0]);
    sure.settle(search, root, root.cost.length, root::at, d -> d);
  }

  private static CostTable leaf(SureInstance sure, int taxon) {
    CostTable table = new CostTable(1, taxon, List.of(), 0);
    table.cost[0] = sure.canSave(taxon) ? sure.extraCost(taxon) : NONE;
    return table;
  }

  private static CostTable withEdge(CostTable below, long length, long span) {
    CostTable table =
        new CostTable(Math.min(span + 1, below.cost.length + length), -1, List.of(below), length);
    Arrays.setAll(table.cost, d -> below.at(d - length));
    return table;
  }

  /** The saved taxa are all on the left, all on the right, or on both sides. */
  private static CostTable join(CostTable left, CostTable right, long span, Limits limits) {
    int size = (int) Math.min(span + 1, left.cost.length + right.cost.length - 1L);
    CostTable table = new CostTable(size, -1, List.of(left, right), 0);
    Arrays.setAll(table.cost, d -> Math.min(left.at(d), right.at(d)));
    for (int first = 0; first < left.cost.length; first++) {
      limits.check();
      for (int second = 0;
          left.cost[first] < NONE && second < Math.min(right.cost.length, size - first);
          second++) {
        table.cost[first + second] =
            Math.min(table.cost[first + second], left.cost[first] + right.cost[second]);
      }
    }
    return table;
  }
}
