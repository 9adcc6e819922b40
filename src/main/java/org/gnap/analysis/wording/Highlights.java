package org.gnap.analysis.wording;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.Replacement;
import org.gnap.choice.Actions;
import org.gnap.choice.Choices;
import org.gnap.choice.ListView;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Result;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.gnap.text.TextTable;

/**
 * What a planner asks first of a plan: its actions, the taxa that it secures, and how full its
 * constraints are. The text result and the report share them.
 */
@Internal
public final class Highlights {
  /**
   * A table whose first row is its headings.
   *
   * @param alignment an 'l' or an 'r' for each column
   * @param remark a sentence on its columns, which may be empty
   */
  public record Section(String title, String alignment, List<List<String>> rows, String remark) {
    /** The section with at most so many of the rows. One with no rows has no headings or remark. */
    static Section of(
        String title,
        String alignment,
        List<String> headings,
        List<List<String>> rows,
        int mostRows,
        String remark) {
      String cut =
          rows.size() > mostRows
              ? " The first " + mostRows + " of " + Figures.grouped(rows.size()) + " are shown."
              : "";
      return new Section(
          title,
          alignment,
          rows.isEmpty()
              ? rows
              : Stream.concat(Stream.of(headings), rows.stream().limit(mostRows)).toList(),
          rows.isEmpty() ? "" : (remark + cut).strip());
    }

    /** The lines for a terminal, each with its line break. */
    public String text() {
      TextTable table = new TextTable(alignment);
      rows.forEach(table::add);
      return Names.printable(title)
          + "\n"
          + table
          + (remark.isEmpty() ? "" : "  " + Names.printable(remark) + "\n");
    }
  }

  private final Explanation why;
  private final Instance instance;
  private final int mostRows;
  private final int mostNames;

  private Highlights(Explanation why, int mostRows, int mostNames) {
    this.why = why;
    this.mostRows = mostRows;
    this.mostNames = mostNames;
    instance = why.instance();
  }

  /** Those that the instance has a use for, with at most so many rows each and names in a cell. */
  public static List<Section> of(Explanation why, int mostRows, int mostNames) {
    Highlights highlights = new Highlights(why, mostRows, mostNames);
    return Stream.of(
            highlights.actions(),
            highlights.thresholds(),
            highlights.floor(),
            highlights.constraints())
        .flatMap(Optional::stream)
        .toList();
  }

  private Section section(
      String title,
      String alignment,
      List<String> headings,
      List<List<String>> rows,
      String remark) {
    return Section.of(title, alignment, headings, rows, mostRows, remark);
  }

  private String names(List<String> names) {
    return Names.first(names, mostNames, ", ");
  }

  private Optional<Section> actions() {
    if (instance.actions().isEmpty()) {
      return Optional.empty();
    }
    List<Explanation.Action> paid = why.actions();
    List<Replacement> losses = why.replacementsOfActions();
    int[] byGain =
        IndirectSort.mergesort(
            0, paid.size(), (a, b) -> Double.compare(paid.get(b).gain(), paid.get(a).gain()));
    List<List<String>> rows =
        new ListView<>(
            paid.size(),
            place ->
                cells(
                    paid.get(byGain[place]),
                    losses.isEmpty() ? Optional.empty() : Optional.of(losses.get(byGain[place]))));
    Actions actions = instance.choices().details().actions();
    long all =
        IntStream.range(0, actions.count()).filter(action -> actions.cost(action) > 0).count();
    long free = paid.stream().filter(each -> each.action().cost().signum() == 0).count();
    return Optional.of(
        section(
            "Actions paid for: "
                + Figures.grouped(rows.size() - free)
                + " of "
                + Figures.grouped(all)
                + (free == 0
                    ? ""
                    : ", and " + Names.count(free, "that costs", "that cost") + " nothing"),
            losses.isEmpty() ? "lrrl" : "lrrrl",
            losses.isEmpty()
                ? List.of("action", "cost", "adds", "helps")
                : List.of("action", "cost", "adds", "loss if replaced", "helps"),
            rows,
            "An action adds what would be lost without it, with the rest of the plan kept."
                + (free == 0 ? "" : " One that costs nothing counts in doing nothing too.")));
  }

  private List<String> cells(Explanation.Action paid, Optional<Replacement> loss) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                paid.action().name(),
                Figures.grouped(paid.action().cost()),
                Figures.rounded(paid.gain(), 5)));
    loss.ifPresent(known -> cells.add(known.text()));
    boolean isNested = why.result().filter(Result::isNested).isPresent();
    cells.add(
        !paid.taxa().isEmpty()
            ? names(paid.taxa())
            : "no taxon; it is " + (isNested ? "kept or locked in" : "locked in"));
    return cells;
  }

  private Optional<Section> thresholds() {
    if (!(instance instanceof Gnap gnap) || gnap.thresholds().isEmpty()) {
      return Optional.empty();
    }
    Choices all = gnap.unlocked().choices();
    Map<String, List<String>> taxa = new LinkedHashMap<>();
    List<String> kinds =
        List.of(
            "secured by this plan",
            "secured without it",
            "short, but within reach",
            "beyond every project");
    kinds.forEach(kind -> taxa.put(kind, new ArrayList<>()));
    for (int taxon = 0; taxon < all.groups(); taxon++) {
      int kind =
          why.isSecured(taxon)
              ? (gnap.thresholds().isReached(all, taxon, all.first(taxon)) ? 1 : 0)
              : (gnap.thresholds().isReached(all, taxon, all.best(taxon)) ? 2 : 3);
      Objects.requireNonNull(taxa.get(kinds.get(kind))).add(all.groupName(taxon));
    }
    return Optional.of(
        section(
            "Taxa at their threshold ("
                + gnap.rules().threshold().orElseThrow()
                + "): "
                + Figures.grouped(why.secured().size())
                + " of "
                + Figures.grouped(all.groups()),
            "lrl",
            List.of("outcome", "taxa", "which"),
            taxa.entrySet().stream()
                .filter(each -> !each.getValue().isEmpty())
                .map(
                    each ->
                        List.of(
                            each.getKey(),
                            Figures.grouped(each.getValue().size()),
                            names(each.getValue())))
                .toList(),
            ""));
  }

  private Optional<Section> floor() {
    Choices all = instance.unlocked().choices();
    return instance
        .rules()
        .floor()
        .map(
            floor -> {
              List<String> lifted =
                  IntStream.range(0, all.groups())
                      .filter(taxon -> instance.floors().isMissed(all, taxon, all.first(taxon)))
                      .mapToObj(all::groupName)
                      .toList();
              return new Section(
                  "Every taxon meets the floor (" + floor + ")",
                  "l",
                  List.of(),
                  lifted.isEmpty()
                      ? "All would without this plan."
                      : Names.count(lifted.size(), "taxon", "taxa")
                          + " would not without this plan: "
                          + names(lifted)
                          + ".");
            });
  }

  private Optional<Section> constraints() {
    List<List<String>> rows =
        why.constraints().stream()
            .map(
                each ->
                    List.of(
                        each.text(),
                        shown(each.used()),
                        shown(each.limit().subtract(each.used()).abs()),
                        each.limit().signum() > 0
                            ? Figures.percent(each.used().doubleValue(), each.limit().doubleValue())
                            : ""))
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            section(
                "Constraints: " + Figures.grouped(rows.size()),
                "lrrr",
                List.of("constraint", "used", "to spare", "of its limit"),
                rows,
                ""));
  }

  private static String shown(BigDecimal amount) {
    return amount.precision() <= 15
        ? Figures.grouped(amount)
        : Figures.rounded(amount.doubleValue(), 10);
  }
}
