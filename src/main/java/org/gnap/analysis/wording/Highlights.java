package org.gnap.analysis.wording;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
    /** A section with at most {@code maxRows} rows. One with no rows has no headings or remark. */
    static Section of(
        String title,
        String alignment,
        List<String> headings,
        List<List<String>> rows,
        int maxRows,
        String remark) {
      String cut =
          rows.size() > maxRows
              ? " The first " + maxRows + " of " + Figures.grouped(rows.size()) + " are shown."
              : "";
      return new Section(
          title,
          alignment,
          rows.isEmpty()
              ? rows
              : Stream.concat(Stream.of(headings), rows.stream().limit(maxRows)).toList(),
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

    /** The sections and then the notes, for a terminal. */
    public static String text(List<Section> sections, List<String> notes) {
      return Stream.concat(sections.stream().map(each -> each.text()), notes.stream())
          .collect(Collectors.joining("\n"))
          .stripTrailing();
    }
  }

  private static final List<String> OUTCOMES =
      List.of(
          "secured by this plan",
          "secured without it",
          "short, but within reach",
          "beyond every project");

  private final Explanation explanation;
  private final Instance instance;
  private final int maxRows;
  private final int maxNames;

  private Highlights(Explanation explanation, int maxRows, int maxNames) {
    this.explanation = explanation;
    this.maxRows = maxRows;
    this.maxNames = maxNames;
    instance = explanation.instance();
  }

  /**
   * The sections that apply, each with at most {@code maxRows} rows and {@code maxNames} names a
   * cell.
   */
  public static List<Section> of(Explanation explanation, int maxRows, int maxNames) {
    Highlights highlights = new Highlights(explanation, maxRows, maxNames);
    return Stream.of(
            highlights.actions(),
            highlights.thresholds(),
            highlights.floor(),
            highlights.constraints())
        .flatMap(Optional::stream)
        .toList();
  }

  private String names(List<String> names) {
    return Names.first(names, maxNames, ", ");
  }

  private Optional<Section> actions() {
    if (instance.actions().isEmpty()) {
      return Optional.empty();
    }
    List<Explanation.Action> paid = explanation.actions();
    List<Replacement> losses = explanation.replacementsOfActions();
    int[] byGain =
        IndirectSort.mergesort(
            0, paid.size(), (a, b) -> Double.compare(paid.get(b).gain(), paid.get(a).gain()));
    List<List<String>> rows = new ListView<>(paid.size(), rank -> actionCells(byGain[rank]));
    Actions actions = instance.choices().details().actions();
    long all =
        IntStream.range(0, actions.count()).filter(action -> actions.cost(action) > 0).count();
    long free = paid.stream().filter(each -> each.action().cost().signum() == 0).count();
    return Optional.of(
        Section.of(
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
            maxRows,
            "An action adds what would be lost without it, with the rest of the plan kept."
                + (free == 0 ? "" : " One that costs nothing counts in doing nothing too.")));
  }

  /** The cells of the paid action with this index. */
  private List<String> actionCells(int index) {
    Explanation.Action paid = explanation.actions().get(index);
    List<String> cells = new ArrayList<>(List.of(paid.action().name()));
    cells.add(Figures.grouped(paid.action().cost()));
    cells.add(Figures.rounded(paid.gain(), 5));
    if (!explanation.replacementsOfActions().isEmpty()) {
      cells.add(explanation.replacementsOfActions().get(index).text());
    }
    boolean isNested = explanation.result().filter(Result::isNested).isPresent();
    String reason = isNested ? "kept or locked in" : "locked in";
    cells.add(paid.taxa().isEmpty() ? "no taxon; it is " + reason : names(paid.taxa()));
    return cells;
  }

  private Optional<Section> thresholds() {
    if (!(instance instanceof Gnap gnap) || gnap.thresholds().isEmpty()) {
      return Optional.empty();
    }
    Choices all = gnap.unlocked().choices();
    Map<Integer, List<String>> taxaOfOutcome = new TreeMap<>();
    for (int taxon = 0; taxon < all.groups(); taxon++) {
      taxaOfOutcome
          .computeIfAbsent(outcome(gnap, all, taxon), each -> new ArrayList<>())
          .add(all.groupName(taxon));
    }
    List<List<String>> rows = new ArrayList<>();
    taxaOfOutcome.forEach(
        (outcome, taxa) ->
            rows.add(List.of(OUTCOMES.get(outcome), Figures.grouped(taxa.size()), names(taxa))));
    return Optional.of(
        Section.of(
            "Taxa at their threshold (%s): %s of %s"
                .formatted(
                    gnap.rules().threshold().orElseThrow(),
                    Figures.grouped(explanation.secured().size()),
                    Figures.grouped(all.groups())),
            "lrl",
            List.of("outcome", "taxa", "which"),
            rows,
            maxRows,
            ""));
  }

  /** The taxon's index in {@link #OUTCOMES}. {@code all} has the rows before any lock. */
  private int outcome(Gnap gnap, Choices all, int taxon) {
    if (explanation.isSecured(taxon)) {
      return gnap.thresholds().isReached(all, taxon, all.first(taxon)) ? 1 : 0;
    }
    return gnap.thresholds().isReached(all, taxon, all.best(taxon)) ? 2 : 3;
  }

  private Optional<Section> floor() {
    if (instance.rules().floor().isEmpty()) {
      return Optional.empty();
    }
    Choices all = instance.unlocked().choices();
    List<String> lifted =
        IntStream.range(0, all.groups())
            .filter(taxon -> instance.floors().isMissed(all, taxon, all.first(taxon)))
            .mapToObj(all::groupName)
            .toList();
    String title = "Every taxon meets the floor (" + instance.rules().floor().get() + ")";
    String remark =
        lifted.isEmpty()
            ? "All would without this plan."
            : Names.count(lifted.size(), "taxon", "taxa")
                + " would not without this plan: "
                + names(lifted)
                + ".";
    return Optional.of(new Section(title, "l", List.of(), remark));
  }

  private Optional<Section> constraints() {
    List<List<String>> rows =
        explanation.constraints().stream().map(Highlights::constraintCells).toList();
    List<String> headings = List.of("constraint", "used", "to spare", "of its limit");
    String title = "Constraints: " + Figures.grouped(rows.size());
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(Section.of(title, "lrrr", headings, rows, maxRows, ""));
  }

  private static List<String> constraintCells(Result.Constraint constraint) {
    BigDecimal used = constraint.used();
    BigDecimal limit = constraint.limit();
    String share =
        limit.signum() > 0 ? Figures.percent(used.doubleValue(), limit.doubleValue()) : "";
    return List.of(constraint.text(), shown(used), shown(limit.subtract(used).abs()), share);
  }

  private static String shown(BigDecimal amount) {
    return amount.precision() <= 15
        ? Figures.grouped(amount)
        : Figures.rounded(amount.doubleValue(), 10);
  }
}
