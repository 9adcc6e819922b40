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
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.FundedRow;
import org.gnap.analysis.Subtotal;
import org.gnap.analysis.wording.Highlights;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Objective;
import org.gnap.problem.Terms;
import org.gnap.text.Figures;

/** Writes a report as one HTML file that needs nothing else. The template escapes all text. */
final class Page {
  /** The number of table rows that show without scripts, and at first with them. */
  private static final int FIRST_ROWS = 25;

  static final int MAX_HIGHLIGHTS = 100;
  static final int MAX_NAMES = 12;

  /** One line of what it takes to reproduce the result. */
  record Fact(String label, String text) {}

  /** A headline figure at the top of the page. */
  record Card(String label, String figure, String remark) {}

  private Page() {}

  /**
   * Fills the template page.html, which reads the keys of the map that is built here.
   *
   * @param treesUsed a sentence on which trees the figures are for, or the empty string
   */
  static void write(PageContents contents, String treesUsed, List<Fact> provenance, Writer out)
      throws IOException {
    Instance instance = contents.instance();
    Explanation explanation = contents.explanation();
    Terms terms = instance.terms();
    PlanRows rows = new PlanRows(contents);
    Map<String, Object> page = new HashMap<>();
    String subject =
        instance instanceof Gnap ? "A conservation plan for " : "A choice of items from ";
    page.put("title", subject + groupCount(instance));
    page.put("verdict", contents.verdict());
    page.put("treesUsed", treesUsed);
    page.put("cards", cards(contents));
    page.put("highlights", sections(Highlights.of(explanation, MAX_HIGHLIGHTS, MAX_NAMES)));
    page.put("otherPlans", sections(contents.otherPlans()));
    if (instance instanceof Gnap gnap) {
      PlanEffect effect = new PlanEffect(gnap, explanation);
      Figure arrows = new TaxonArrows(effect).draw();
      page.put("stakes", List.of(LossFigures.loss(effect), LossFigures.risk(effect)));
      List<Figure> changes =
          effect.tree.isStar() ? List.of(arrows) : List.of(new TreeFigure(effect).draw(), arrows);
      page.put("changes", changes);
    }
    page.put("hasTaxa", instance instanceof Gnap);
    page.put("objective", instance instanceof Gnap gnap ? valueDefinition(gnap) : "");
    page.put("extraCost", explanation.hasExtraCosts() ? FundedRow.extraCostMeaning(instance) : "");
    page.put("isWeighted", instance instanceof Gnap gnap && gnap.isWeighted());
    page.put("funded", explanation.fundedRows().size());
    page.put("chart", List.of(contents.chart()));
    page.put("spending", spending(explanation, terms));
    page.put("terms", terms);
    page.put("headings", rows.headings());
    page.put("rows", rows.firstRows(FIRST_ROWS).stream().map(row -> Map.of("cells", row)).toList());
    page.put("isCut", contents.plan().size() > PlanRows.MAX_ROWS);
    page.put("most", Figures.grouped(PlanRows.MAX_ROWS));
    page.put("hasReplacements", !explanation.replacements().isEmpty());
    page.put("provenance", provenance);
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

  /** Returns a sentence that defines the value, or "" for diversity, which the template defines. */
  private static String valueDefinition(Gnap gnap) {
    String countedBy =
        gnap.measure() == gnap.rules().objective() ? "its weight." : "1 plus its weight.";
    String weights = gnap.isWeighted() ? ", each counted by " + countedBy : ".";
    return switch (gnap.measure()) {
      case DIVERSITY -> "";
      case SURVIVORS -> "The value is the number of taxa that can be expected to survive" + weights;
      case SECURED ->
          "The value is the number of taxa whose chance of survival reaches the threshold"
              + weights;
    };
  }

  private static List<Map<String, Object>> sections(List<Highlights.Section> sections) {
    return sections.stream().map(Page::section).toList();
  }

  private static Map<String, Object> section(Highlights.Section section) {
    List<List<PlanRows.TextCell>> rows = new ArrayList<>();
    for (List<String> row : section.rows()) {
      rows.add(
          IntStream.range(0, row.size())
              .mapToObj(
                  i -> new PlanRows.TextCell(row.get(i), section.alignment().charAt(i) == 'r'))
              .toList());
    }
    return Map.of(
        "heading", section.title(),
        "remark", section.remark(),
        "hasTable", !rows.isEmpty(),
        "columns", rows.isEmpty() ? List.of() : rows.get(0),
        "lines", rows.stream().skip(1).map(row -> Map.of("cells", row)).toList());
  }

  private static String groupCount(Instance instance) {
    Choices choices = instance.choices();
    return instance
        .terms()
        .count(IntStream.range(0, choices.groups()).mapToLong(choices::count).sum());
  }

  private static List<Card> cards(PageContents contents) {
    Instance instance = contents.instance();
    Explanation explanation = contents.explanation();
    Explanation.Totals totals = explanation.totals();
    BigDecimal value = totals.value();
    BigDecimal cheapest = totals.baseline();
    BigDecimal added =
        explanation.fundedRows().isEmpty() ? BigDecimal.ZERO : value.subtract(cheapest);
    BigDecimal possible = totals.richest().subtract(cheapest);
    Function<BigDecimal, String> shown =
        number ->
            instance.valueFunction().isExact()
                ? Figures.grouped(number)
                : Figures.rounded(number.doubleValue(), 6);
    String spent = Figures.grouped(instance.evaluator().reportedCost(contents.plan()));
    List<Card> cards = new ArrayList<>();
    cards.add(
        instance instanceof Gnap gnap
            ? new Card(
                Charts.valueName(gnap),
                shown.apply(value),
                Figures.percent(value.doubleValue(), totals.whole())
                    + ofTheWhole(gnap)
                    + Figures.rounded(totals.whole(), 6))
            : new Card(
                "Value",
                shown.apply(value),
                "against " + shown.apply(cheapest) + " for the cheapest choice"));
    cards.add(
        new Card(
            "Added by the plan",
            shown.apply(added),
            Figures.percent(added.doubleValue(), possible.doubleValue())
                + (instance.rules().constraints().isEmpty()
                    ? " of what unlimited money would add"
                    : " of what could be added with no limits")));
    String goal = instance.rules().restrict() ? "to meet what was asked" : "to reach the target";
    Optional<String> ofBudget =
        contents.budget().map(budget -> "of a budget of " + Figures.grouped(budget));
    cards.add(new Card("Spend", spent, ofBudget.orElse(goal)));
    long funded = explanation.fundedRows().stream().mapToLong(FundedRow::count).sum();
    cards.add(new Card("Funded", Figures.grouped(funded), "of " + groupCount(instance)));
    explanation.marginalPrice().ifPresent(price -> cards.add(marginalCostCard(instance, price)));
    return cards;
  }

  private static String ofTheWhole(Gnap gnap) {
    if (gnap.measure() != Objective.DIVERSITY) {
      return " of all ";
    }
    return gnap.isWeighted() ? " of the whole tree's and all weights' " : " of the whole tree's ";
  }

  private static Card marginalCostCard(Instance instance, double price) {
    if (price == 0) {
      return new Card("Marginal cost", "none", "more money would add nothing");
    }
    String cost = Figures.rounded(new BigDecimal(1 / price, new MathContext(3)).doubleValue(), 3);
    String noun = instance instanceof Gnap gnap ? PlanEffect.valueNoun(gnap) : "value";
    return new Card("Marginal cost", cost, "per extra unit of " + noun + ", roughly");
  }

  private static List<Figure> spending(Explanation explanation, Terms terms) {
    Instance instance = explanation.instance();
    Plan plan = explanation.chosenRows();
    List<Figure> figures = new ArrayList<>();
    if (!instance.actions().isEmpty()) {
      figures.add(Charts.spendBars("action", Subtotal.byAction(explanation), terms));
    }
    if (figures.isEmpty()
        || explanation.rows().stream().anyMatch(row -> row.choice().cost().signum() > 0)) {
      figures.add(Charts.spendBars(terms.row(), Subtotal.byRowName(instance, plan), terms));
      List<Subtotal> byCategory = Subtotal.byCategory(instance, plan);
      if (!byCategory.isEmpty()) {
        figures.add(Charts.spendBars("category", byCategory, terms));
      }
    }
    return figures;
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
