package org.gnap.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.Funding;
import org.gnap.analysis.Subtotal;
import org.gnap.analysis.wording.Highlights;
import org.gnap.choice.Choices;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Objective;
import org.gnap.problem.Terms;
import org.gnap.text.Figures;

/** Writes a report as one HTML file that needs nothing else. The template escapes all text. */
final class Page {
  /** The rows that show without scripts, and at first with them. */
  private static final int FIRST_ROWS = 25;

  static final int MOST_HIGHLIGHTS = 100;
  static final int MOST_NAMES = 12;

  private Page() {}

  /**
   * @param treesUsed a sentence for the top on which trees the figures are for, or nothing
   * @param provenance what it takes to reproduce the result, as labels with their texts
   */
  static void write(
      PageContents report, String treesUsed, List<Map.Entry<String, String>> provenance, Writer out)
      throws IOException {
    Instance instance = report.instance();
    Terms terms = instance.terms();
    PlanRows rows = new PlanRows(report);
    Map<String, Object> page = new HashMap<>();
    page.put(
        "title",
        (instance instanceof Gnap ? "A conservation plan for " : "A choice of items from ")
            + terms.count(copies(instance.choices())));
    page.put("verdict", report.verdict());
    page.put("treesUsed", treesUsed);
    page.put("cards", cards(report));
    page.put(
        "highlights",
        Highlights.of(report.why(), MOST_HIGHLIGHTS, MOST_NAMES).stream()
            .map(Page::section)
            .toList());
    page.put("otherPlans", report.otherPlans().stream().map(Page::section).toList());
    if (instance instanceof Gnap gnap) {
      Outcome outcome = new Outcome(gnap, report.why());
      Figure arrows = new TaxonArrows(outcome).draw();
      page.put("stakes", figures(List.of(LossFigures.loss(outcome), LossFigures.risk(outcome))));
      page.put(
          "changes",
          figures(
              outcome.tree.isStar()
                  ? List.of(arrows)
                  : List.of(new TreeFigure(outcome).draw(), arrows)));
    }
    page.put("hasTaxa", instance instanceof Gnap);
    page.put("objective", instance instanceof Gnap gnap ? explanation(gnap) : "");
    page.put("extraCost", report.why().hasExtraCosts() ? Funding.extraCostMeaning(instance) : "");
    page.put("isWeighted", instance instanceof Gnap gnap && gnap.isWeighted());
    page.put("funded", report.why().funded().size());
    page.put("chart", figures(List.of(report.chart())));
    page.put("spending", figures(spending(report, terms)));
    page.put("terms", Map.of("group", terms.group(), "row", terms.row()));
    page.put("headings", cells(rows.headings()));
    page.put(
        "rows", rows.first(FIRST_ROWS).stream().map(row -> Map.of("cells", cells(row))).toList());
    page.put("isCut", report.plan().size() > PlanRows.MOST);
    page.put("most", Figures.grouped(PlanRows.MOST));
    page.put("hasReplacements", !report.why().replacements().isEmpty());
    page.put(
        "provenance",
        provenance.stream()
            .map(entry -> Map.of("label", entry.getKey(), "text", entry.getValue()))
            .toList());
    page.put("data", rows.json());
    page.put("style", resource("page.css"));
    page.put("script", resource("page.js"));
    try {
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .withLoader(name -> new StringReader(resource(name + ".html")))
          .compile(resource("page.html"))
          .execute(page, out);
    } catch (MustacheException failure) {
      if (failure.getCause() instanceof IOException unwritable) {
        throw unwritable;
      }
      throw failure;
    }
  }

  /** What the value is, unless it is expected diversity, which the template explains. */
  private static String explanation(Gnap gnap) {
    String weights =
        !gnap.isWeighted()
            ? "."
            : ", each counted by "
                + (gnap.measure() == gnap.rules().objective()
                    ? "its weight."
                    : "1 plus its weight.");
    return switch (gnap.measure()) {
      case DIVERSITY -> "";
      case SURVIVORS -> "The value is the number of taxa that can be expected to survive" + weights;
      case SECURED ->
          "The value is the number of taxa whose chance of survival reaches the threshold"
              + weights;
    };
  }

  private static Map<String, Object> section(Highlights.Section section) {
    List<List<Map<String, String>>> rows =
        section.rows().stream()
            .map(
                row ->
                    cells(
                        IntStream.range(0, row.size())
                            .mapToObj(
                                i ->
                                    new PlanRows.Heading(
                                        row.get(i), section.alignment().charAt(i) == 'r'))
                            .toList()))
            .toList();
    return Map.of(
        "heading",
        section.title(),
        "remark",
        section.remark(),
        "hasTable",
        !rows.isEmpty(),
        "columns",
        rows.isEmpty() ? List.of() : rows.get(0),
        "lines",
        rows.stream().skip(1).map(row -> Map.of("cells", row)).toList());
  }

  private static long copies(Choices choices) {
    return IntStream.range(0, choices.groups()).mapToLong(choices::count).sum();
  }

  private static List<Map<String, String>> cards(PageContents report) {
    Instance instance = report.instance();
    Choices choices = instance.choices();
    Explanation.Totals totals = report.why().totals();
    BigDecimal value = totals.value();
    BigDecimal cheapest = totals.baseline();
    BigDecimal added = report.why().funded().isEmpty() ? BigDecimal.ZERO : value.subtract(cheapest);
    BigDecimal possible = totals.richest().subtract(cheapest);
    Function<BigDecimal, String> shown =
        number ->
            instance.evaluator().isExact()
                ? Figures.grouped(number)
                : Figures.rounded(number.doubleValue(), 6);
    String spent = Figures.grouped(instance.evaluator().reportedCost(report.plan()));
    List<Map<String, String>> cards = new ArrayList<>();
    cards.add(
        instance instanceof Gnap gnap
            ? card(
                Charts.valueName(gnap),
                shown.apply(value),
                Figures.percent(value.doubleValue(), totals.whole())
                    + (gnap.measure() != Objective.DIVERSITY
                        ? " of all "
                        : gnap.isWeighted()
                            ? " of the whole tree's and all weights' "
                            : " of the whole tree's ")
                    + Figures.rounded(totals.whole(), 6))
            : card(
                "Value",
                shown.apply(value),
                "against " + shown.apply(cheapest) + " for the cheapest choice"));
    cards.add(
        card(
            "Added by the plan",
            shown.apply(added),
            Figures.percent(added.doubleValue(), possible.doubleValue())
                + (instance.rules().constraints().isEmpty()
                    ? " of what unlimited money would add"
                    : " of what could be added with no limits")));
    cards.add(
        card(
            "Spend",
            spent,
            report
                .budget()
                .map(budget -> "of a budget of " + Figures.grouped(budget))
                .orElse(
                    instance.rules().restrict()
                        ? "to meet what was asked"
                        : "to reach the target")));
    cards.add(
        card(
            "Funded",
            Figures.grouped(report.why().funded().stream().mapToLong(Funding::count).sum()),
            "of " + instance.terms().count(copies(choices))));
    report.why().marginalPrice().ifPresent(price -> cards.add(margin(instance, price)));
    return cards;
  }

  private static Map<String, String> margin(Instance instance, double price) {
    if (price == 0) {
      return card("Marginal cost", "none", "more money would add nothing");
    }
    String cost = Figures.rounded(new BigDecimal(1 / price, new MathContext(3)).doubleValue(), 3);
    return card(
        "Marginal cost",
        cost,
        "per extra unit of "
            + (instance instanceof Gnap gnap && gnap.measure() == Objective.DIVERSITY
                ? "diversity"
                : "value")
            + ", roughly");
  }

  private static Map<String, String> card(String label, String figure, String remark) {
    return Map.of("label", label, "figure", figure, "remark", remark);
  }

  private static List<Figure> spending(PageContents report, Terms terms) {
    Figure byRow =
        Charts.spend(
            "Spend by " + terms.row(),
            "spend-by-" + terms.row(),
            Subtotal.byRowName(report.instance(), report.plan()),
            terms);
    List<Subtotal> byCategory = Subtotal.byCategory(report.instance(), report.plan());
    List<Figure> figures = new ArrayList<>();
    if (!report.instance().actions().isEmpty()) {
      figures.add(
          Charts.spend(
              "Spend by action", "spend-by-action", Subtotal.byAction(report.why()), terms));
    }
    if (figures.isEmpty()
        || report.why().rows().stream().anyMatch(row -> row.choice().cost().signum() > 0)) {
      figures.add(byRow);
      if (!byCategory.isEmpty()) {
        figures.add(Charts.spend("Spend by category", "spend-by-category", byCategory, terms));
      }
    }
    return figures;
  }

  private static List<Map<String, String>> figures(List<Figure> figures) {
    return figures.stream()
        .map(
            figure ->
                Map.of("name", figure.name(), "svg", figure.svg(), "caption", figure.caption()))
        .toList();
  }

  private static List<Map<String, String>> cells(List<PlanRows.Heading> cells) {
    return cells.stream()
        .map(cell -> Map.of("text", cell.text(), "kind", cell.numeric() ? "number" : "text"))
        .toList();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
