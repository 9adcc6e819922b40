package org.gnap.analysis.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gnap.analysis.Alternatives;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;
import org.gnap.text.Figures;
import org.gnap.text.Names;

/** The best plans, and what they do not share, for a person to read. */
@Internal
public final class AlternativeTables {
  private AlternativeTables() {}

  /** The tables, each with at most {@code maxRows} rows and {@code maxNames} changes in a cell. */
  public static List<Highlights.Section> of(Alternatives alternatives, int maxRows, int maxNames) {
    return switch (alternatives.plans().size()) {
      case 0 -> List.of();
      case 1 -> List.of(plans(alternatives, maxRows, maxNames));
      default -> List.of(plans(alternatives, maxRows, maxNames), contested(alternatives, maxRows));
    };
  }

  private static Highlights.Section plans(Alternatives alternatives, int maxRows, int maxNames) {
    Result best = alternatives.best();
    boolean minimisesCost = best.question().kind() == Question.Kind.MINIMISE;
    List<List<String>> rows = new ArrayList<>();
    for (Alternatives.Entry entry : alternatives.plans()) {
      String worseBy =
          minimisesCost
              ? Figures.grouped(entry.cost().subtract(best.cost()))
              : Figures.rounded(best.value().subtract(entry.value()).doubleValue(), 3);
      rows.add(
          List.of(
              Integer.toString(rows.size() + 1),
              best.instance().evaluator().shown(entry.value()),
              Figures.grouped(entry.cost()),
              rows.isEmpty() ? "" : worseBy,
              entry.difference().text(maxNames)));
    }
    return Highlights.Section.of(
        "The "
            + (rows.size() == 1 ? "" : rows.size() + " ")
            + (minimisesCost ? "cheapest" : "best")
            + (rows.size() == 1 ? " plan" : " plans"),
        "rrrrl",
        List.of(
            "plan",
            "value",
            "spend",
            minimisesCost ? "costs more by" : "loses",
            "changes from plan 1"),
        rows,
        maxRows,
        "It is proven, to within the gap, that no other plan which counts as different "
            + (minimisesCost ? "costs less" : "is worth more")
            + " than the last.");
  }

  private static Highlights.Section contested(Alternatives alternatives, int maxRows) {
    int plans = alternatives.plans().size();
    Terms terms = alternatives.best().instance().terms();
    List<Alternatives.Frequency> actions = alternatives.actions();
    List<Alternatives.Frequency> funded = alternatives.funded();
    List<List<String>> rows =
        Stream.of(actions, funded)
            .flatMap(
                kind ->
                    kind.stream()
                        .filter(each -> each.plans() < plans)
                        .sorted(Comparator.comparingInt(each -> -each.plans())))
            .map(each -> List.of(each.group(), each.name(), each.plans() + " of " + plans))
            .toList();
    return Highlights.Section.of(
        "In some of those plans, and not in others",
        "llr",
        List.of(terms.group(), terms.row() + (actions.isEmpty() ? "" : " or action"), "plans"),
        rows,
        maxRows,
        "All of them share "
            + (actions.isEmpty() ? "" : Names.count(inAll(actions, plans), "action") + " and ")
            + Names.count(inAll(funded, plans), "funded " + terms.row())
            + ".");
  }

  private static long inAll(List<Alternatives.Frequency> frequencies, int plans) {
    return frequencies.stream().filter(each -> each.plans() == plans).count();
  }
}
