package org.gnap.io.matching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Projects;
import org.gnap.problem.TaxonMatch;
import org.gnap.problem.TipIndex;
import org.gnap.problem.Tree;
import org.gnap.text.Mismatch;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/**
 * Matches the taxa of one table with the tips of a tree. Names are matched while the table is read,
 * so a row that the tree lacks is never parsed, and a taxon's rows stay together however they are
 * spelt. Call {@link #match} for each row, then {@link #finish}, then {@link #toInstance}.
 */
public final class TipMatcher {
  private static final String EFFECT_OF_DROPPING =
      "treats a tip as extinct already, so its relatives seem to be the last of their kind and gains come out too high";

  private final Tree tree;
  private final String treeName;
  private final MatchSettings matching;
  private final Consumer<String> notes;
  private final TipIndex tips;
  private final Renames renames;
  private final BitSet matchedTips = new BitSet();
  private final Set<String> loneTaxa = new LinkedHashSet<>();
  private final Map<Integer, String> namesOfTips = new HashMap<>();
  private Set<String> droppedTips = Set.of();
  private List<String> unlisted = List.of();
  private boolean unlistedHaveCategory;
  private String lastName = "";
  private int lastTip = NameIndex.MISSING;

  public TipMatcher(Tree given, String treeName, MatchSettings matching, FileSettings options) {
    this.treeName = treeName;
    this.matching = matching;
    notes = options.notes();
    tree = matching.stripped(given, treeName, notes);
    tips = new TipIndex(tree);
    renames =
        matching
            .renames()
            .map(file -> Renames.read(file, this::tipCalled, options))
            .orElse(Renames.NONE);
  }

  /** Returns the tip with this name, which may be given before or after stripping. */
  private Optional<String> tipCalled(String name) {
    int tip = tips.find(name);
    tip = tip < 0 ? tips.find(matching.stripped(name)) : tip;
    return tip < 0 ? Optional.empty() : Optional.of(tree.name(tip));
  }

  /** Whether the name means one of the tips. */
  public boolean knows(String name) {
    return tips.find(name) >= 0 || renames.tipOf(name).isPresent();
  }

  /** Tells the layout the tips' names, if there is a tree, to help it find the column of taxa. */
  public static Layout withTipNames(Layout layout, Optional<TipMatcher> matcher) {
    return matcher.map(tips -> layout.withKnownNames(Column.TAXON, tips::knows)).orElse(layout);
  }

  /** Matches projects that were read without the tree, and finishes the matching. */
  public Projects matchAll(Projects projects, String tableName) {
    List<Integer> kept = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int group = 0; group < projects.choices().groups(); group++) {
      Optional<String> tip = match(projects.choices().groupName(group));
      if (tip.isPresent()) {
        kept.add(group);
        names.add(tip.get());
      }
    }
    finish(tableName);
    boolean isSame = loneTaxa.isEmpty() && matching.renames().isEmpty();
    return withUnlisted(
        isSame
            ? projects
            : projects.select(
                kept.stream().mapToInt(i -> i).toArray(), names.toArray(String[]::new)));
  }

  /** Returns the instance of the matched projects on this matcher's tree. */
  public Gnap toInstance(Projects projects) {
    return new TaxonMatch(tips, projects).instance();
  }

  /** Returns the instance of the matched projects on another tree of the same sample. */
  public Gnap toInstance(Projects projects, Tree other) {
    TaxonMatch match =
        new TaxonMatch(new TipIndex(matching.stripped(other, treeName, notes)), projects);
    List<String> extra =
        match.mismatch().loneTips().stream()
            .filter(tip -> !droppedTips.contains(Names.key(tip)))
            .toList();
    if (!match.mismatch().loneTaxa().isEmpty() || (!extra.isEmpty() && !mayDrop(extra))) {
      throw new InputException(
          match.mismatch().describe("this tree", "the first")
              + "\nThe trees of a sample must have the same taxa.");
    }
    if (!extra.isEmpty()) {
      notes.accept(
          "Dropped from a later tree of %s, as the table lacks them: %s. Dropping %s."
              .formatted(treeName, Names.list(extra), EFFECT_OF_DROPPING));
    }
    return match.instance();
  }

  /** Whether a later tree's extra tips may go. Dropping a table's taxon would change the plan. */
  private boolean mayDrop(List<String> extra) {
    Set<String> keys = extra.stream().map(Names::key).collect(Collectors.toSet());
    return matching.dropsUnmatched()
        && matching.unlisted().isEmpty()
        && loneTaxa.stream().map(Names::key).noneMatch(keys::contains);
  }

  /** Returns the tip for a row's taxon, or empty to skip the row. */
  public Optional<String> match(String name) {
    int tip = matchTip(name);
    return tip < 0 ? Optional.empty() : Optional.of(tree.name(tip));
  }

  public Tree tree() {
    return tree;
  }

  /** Records a row's taxon. Returns its tip of the {@link #tree}, or a negative number. */
  public int matchTip(String name) {
    if (!name.equals(lastName)) {
      int tip = tips.find(name);
      tip = tip < 0 ? renames.tipOf(name).map(tips::find).orElse(NameIndex.MISSING) : tip;
      lastName = name;
      lastTip = tip;
      if (tip < 0) {
        loneTaxa.add(name);
      } else {
        matchedTips.set(tip);
        noteMergedTaxa(tip, name);
      }
    }
    return lastTip;
  }

  /** Notes two taxa that are renamed to one tip, since that pair may be a mistake. */
  private void noteMergedTaxa(int tip, String name) {
    String other = matching.renames().isPresent() ? namesOfTips.putIfAbsent(tip, name) : null;
    if (other != null && !Names.key(other).equals(Names.key(name))) {
      notes.accept(
          "withRename makes one taxon of the table's %s and %s."
              .formatted(Names.quote(other), Names.quote(name)));
    }
  }

  /** Ends the matching, and refuses unmatched names unless the options say what to do with them. */
  public void finish(String tableName) {
    if (matchedTips.isEmpty() && loneTaxa.isEmpty()) {
      throw new InputException(tableName + ": the table has no rows below its header");
    }
    Mismatch mismatch =
        new Mismatch(
            IntStream.range(0, tree.taxa())
                .filter(tip -> !matchedTips.get(tip))
                .mapToObj(tree::name)
                .toList(),
            List.copyOf(loneTaxa));
    matching.onMismatch().accept(mismatch);
    unlisted = matching.unlisted().isPresent() ? mismatch.loneTips() : List.of();
    Mismatch left = unlisted.isEmpty() ? mismatch : new Mismatch(List.of(), mismatch.loneTaxa());
    if (matchedTips.isEmpty() || (!left.isEmpty() && !matching.dropsUnmatched())) {
      throw new InputException(mismatch.describe(treeName, tableName) + advice(mismatch, left));
    }
    droppedTips = left.loneTips().stream().map(Names::key).collect(Collectors.toSet());
    if (!left.isEmpty()) {
      notes.accept(
          "Dropped "
              + Names.count(left.loneTips().size(), "tip")
              + " and "
              + Names.count(left.loneTaxa().size(), "taxon", "taxa")
              + " of the table, because "
              + left.describe(treeName, tableName)
              + (left.loneTips().isEmpty()
                  ? ""
                  : "\n  Dropping "
                      + EFFECT_OF_DROPPING
                      + ". If these tips are alive, keep them with withUnlisted."));
    }
  }

  private String advice(Mismatch mismatch, Mismatch left) {
    StringBuilder advice =
        new StringBuilder(matchedTips.isEmpty() ? "\nNo taxon is on both sides." : "");
    SuffixPattern.of(tree, mismatch)
        .ifPresent(
            pattern ->
                advice.append(
                    "\nThe tips share a suffix that the table lacks. withStrip(\""
                        + pattern.replaceAll("[\\\\\"]", "\\\\$0")
                        + "\") takes it off."));
    if (!matchedTips.isEmpty() && !left.loneTips().isEmpty()) {
      advice.append(
          "\nIf those tips are living taxa that the table leaves out, keep them with withUnlisted(X), where X is their category or their survival.");
    }
    advice.append(
        "\nTo mend names, list them all with withUnmatched(FILE.csv), edit that, and give it to withRename.");
    if (!matchedTips.isEmpty()) {
      advice.append(
          left.loneTips().isEmpty()
              ? "\nwithDropUnmatched(true) leaves out the taxa that the tree lacks."
              : "\nwithDropUnmatched(true) leaves these taxa out. That "
                  + EFFECT_OF_DROPPING
                  + ".");
    }
    return advice.toString();
  }

  /** Returns the category or the survival that the user gave for tips with no row. */
  public Optional<String> unlistedAs() {
    return matching.unlisted();
  }

  /** Hands the tips with no row to a caller that gives them a category, and notes them. */
  public List<String> takeUnlisted() {
    unlistedHaveCategory = true;
    return reportUnlisted();
  }

  private List<String> reportUnlisted() {
    if (!unlisted.isEmpty()) {
      notes.accept(
          "%s in the tree as %s: %s."
              .formatted(
                  Names.count(
                      unlisted.size(), "tip has no row, and stays", "tips have no row, and stay"),
                  Names.quote(matching.unlisted().orElseThrow()),
                  Names.list(unlisted)));
    }
    return unlisted;
  }

  /** Adds the tips that have no row, unless they have been given a category. */
  public Projects withUnlisted(Projects projects) {
    if (matching.unlisted().isEmpty() || unlistedHaveCategory) {
      return projects;
    }
    String text = matching.unlisted().orElseThrow().strip();
    BigFraction survival =
        Cells.number(text)
            .filter(number -> number.signum() >= 0 && Exact.compare(number, BigFraction.ONE) <= 0)
            .orElseThrow(
                () ->
                    new InputException(
                        "withUnlisted: "
                            + Names.quote(text)
                            + " is neither a survival from 0 to 1, such as 0.95, nor a category that has projects"));
    return unlisted.isEmpty() ? projects : projects.withUnlisted(reportUnlisted(), survival);
  }
}
