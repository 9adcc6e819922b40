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
 * Survival 0 or 1 in O(D^2 n) time (Proposition 8). F[v][d] is the least price of a plan that saves
 * at least one taxon below v and keeps a diversity of at least d there.
 *
 * <p>The printed recurrence lacks the case in which only the new child has a saved taxon, and the
 * plan that saves none, which answers D = 0. Both are added.
 */
public final class SureByValue implements Algorithm<Gnap> {
  private static final long NONE = Multiples.MAX_TOTAL;

  private static final class Row implements SureInstance.Table {
    final long[] price;

    /**
     * The taxon of a leaf's row. Other rows have one part, below an edge, or two that are joined.
     */
    final int taxon;

    final List<Row> parts;
    final long edge;

    Row(long size, int taxon, List<Row> parts, long edge) {
      price = new long[(int) size];
      this.taxon = taxon;
      this.parts = parts;
      this.edge = edge;
    }

    long at(long d) {
      return d < price.length ? price[(int) Math.max(0, d)] : NONE;
    }

    @Override
    public void trace(int d, BitSet saved, Deque<SureInstance.Step> pending) {
      if (parts.isEmpty()) {
        saved.set(taxon);
        return;
      }
      for (Row part : parts) {
        if (part.at(d - edge) == price[d]) {
          pending.push(new SureInstance.Step(part, (int) Math.max(0, d - edge)));
          return;
        }
      }
      int split =
          IntStream.rangeClosed(0, d)
              .filter(first -> parts.get(0).at(first) + parts.get(1).at(d - first) == price[d])
              .findFirst()
              .orElseThrow();
      pending.push(new SureInstance.Step(parts.get(0), split));
      pending.push(new SureInstance.Step(parts.get(1), d - split));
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

  /** The target, or with a budget the whole tree's length. */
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
    Row root =
        PostOrder.fold(
            sure.gnap().tree(),
            taxon -> leaf(sure, taxon),
            (row, v) -> withEdge(row, sure.lengths().get(v), span),
            (left, right) -> {
              Row joined = join(left, right, span, search.limits());
              states[0] += joined.price.length;
              return joined;
            });
    search.journal().size("states", states[0]);
    sure.settle(search, root, root.price.length, root::at, d -> d);
  }

  private static Row leaf(SureInstance sure, int taxon) {
    Row row = new Row(1, taxon, List.of(), 0);
    row.price[0] = sure.canSave(taxon) ? sure.price(taxon) : NONE;
    return row;
  }

  private static Row withEdge(Row below, long length, long span) {
    Row row = new Row(Math.min(span + 1, below.price.length + length), -1, List.of(below), length);
    Arrays.setAll(row.price, d -> below.at(d - length));
    return row;
  }

  /** The saved taxa are all on the left, all on the right, or on both sides. */
  private static Row join(Row left, Row right, long span, Limits limits) {
    int size = (int) Math.min(span + 1, left.price.length + right.price.length - 1L);
    Row row = new Row(size, -1, List.of(left, right), 0);
    Arrays.setAll(row.price, d -> Math.min(left.at(d), right.at(d)));
    for (int first = 0; first < left.price.length; first++) {
      limits.check();
      for (int second = 0;
          left.price[first] < NONE && second < Math.min(right.price.length, size - first);
          second++) {
        row.price[first + second] =
            Math.min(row.price[first + second], left.price[first] + right.price[second]);
      }
    }
    return row;
  }
}
