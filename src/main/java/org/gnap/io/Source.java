package org.gnap.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gnap.io.file.FileSettings;
import org.gnap.io.file.SheetPath;
import org.gnap.io.matching.TipMatcher;
import org.gnap.io.tree.TreeSelection;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Projects;
import org.gnap.problem.Rules;
import org.gnap.problem.Tree;

/**
 * The files of one instance. A table's path may name a sheet, as in {@code book.xlsx#Costs}.
 * Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.standard().withUnlisted("0.95");
 * Input input = Source.projects(projectFile).withTree(treeFile).read(options);
 * }</pre>
 */
public final class Source {
  private enum SourceKind {
    PROJECTS,
    ITEMS,
    JSON
  }

  private final SourceKind kind;

  /** For items or JSON, this holds only the main file. */
  private final ProjectFiles tables;

  private final Optional<Path> tree;
  private final Rules rules;
  private final List<Path> constraintFiles;

  private Source(
      SourceKind kind,
      ProjectFiles tables,
      Optional<Path> tree,
      Rules rules,
      List<Path> constraintFiles) {
    if (kind != SourceKind.PROJECTS && (tree.isPresent() || tables.paths().count() > 1)) {
      throw new InputException(
          tables.file()
              + ": is a whole instance, and does not go with "
              + (tree.isPresent() || tables.taxa().isPresent()
                  ? "withTree or withTaxa"
                  : "withActions or withParts"));
    }
    this.kind = kind;
    this.tables = tables;
    this.tree = tree;
    this.rules = rules;
    this.constraintFiles = constraintFiles;
  }

  private static Source of(SourceKind kind, Path file, boolean isMatrix) {
    return new Source(
        kind,
        new ProjectFiles(file, isMatrix, Optional.empty(), Optional.empty(), Optional.empty()),
        Optional.empty(),
        Rules.none(),
        List.of());
  }

  /** Names a GNAP's table of projects. Without a tree, every taxon is worth 1. */
  public static Source projects(Path table) {
    return of(SourceKind.PROJECTS, table, false);
  }

  /**
   * Names a GNAP's matrix of survivals by project and taxon. It needs {@link #withActions}, unless
   * it has its own costs.
   */
  public static Source matrix(Path table) {
    return of(SourceKind.PROJECTS, table, true);
  }

  /** Names an MCKP's table of items. */
  public static Source items(Path table) {
    return of(SourceKind.ITEMS, table, false);
  }

  /** Names a JSON file with a GNAP or an MCKP, and perhaps a budget and a target. */
  public static Source json(Path instance) {
    return of(SourceKind.JSON, instance, false);
  }

  /** Takes the taxa's tree from this Newick, NEXUS or RevBayes file. */
  public Source withTree(Path trees) {
    return new Source(kind, tables, Optional.of(trees), rules, constraintFiles);
  }

  /**
   * Reads each taxon's weight and other columns from this table, and its category if the projects
   * go by category.
   */
  public Source withTaxa(Path table) {
    return with(Optional.of(table), tables.actions(), tables.parts());
  }

  /** Reads the actions that projects need, with their costs and locks, from this table. */
  public Source withActions(Path table) {
    return with(tables.taxa(), Optional.of(table), tables.parts());
  }

  /** Reads the parts of a matrix's combined projects from this table, by columns or by rows. */
  public Source withParts(Path table) {
    return with(tables.taxa(), tables.actions(), Optional.of(table));
  }

  private Source with(Optional<Path> taxa, Optional<Path> actions, Optional<Path> parts) {
    return new Source(
        kind,
        new ProjectFiles(tables.file(), tables.isMatrix(), taxa, actions, parts),
        tree,
        rules,
        constraintFiles);
  }

  /** Applies these rules to the instance, as {@link Instance#with} would, on every tree. */
  public Source withRules(Rules more) {
    return new Source(kind, tables, tree, rules.and(more), constraintFiles);
  }

  /** Adds the constraints of this text file, which has one to a line. */
  public Source withConstraints(Path file) {
    return new Source(
        kind,
        tables,
        tree,
        rules,
        Stream.concat(constraintFiles.stream(), Stream.of(file)).toList());
  }

  /** As {@link #read(ReadOptions)}, with the standard options. */
  public Input read() {
    return read(ReadOptions.standard());
  }

  /**
   * Reads the instance.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public Input read(ReadOptions options) {
    options.refuseInapplicable(tree.isPresent(), tree.isPresent() || kind == SourceKind.JSON);
    if (tree.isPresent()) {
      return readWithTree(tree.get(), options, false);
    }
    ReadLog log = new ReadLog(options);
    Rules allRules = allRules(log);
    FileSettings settings = log.settings(allRules);
    if (kind == SourceKind.ITEMS && options.successRule().isPresent()) {
      throw new InputException("items have no success, so withSuccessRule does not apply");
    }
    InstanceJson.Contents contents =
        switch (kind) {
          case JSON -> json(options, log);
          case ITEMS -> contentsOf(ItemTable.read(tables.file(), settings));
          case PROJECTS -> contentsOf(Gnap.of(tables.read(settings, options, Optional.empty())));
        };
    int trees = kind == SourceKind.JSON ? 1 : 0;
    return new Input(
        contents, allRules, trees, Optional.empty(), Optional.empty(), files(options), log);
  }

  private Rules allRules(ReadLog log) {
    return constraintFiles.stream()
        .map(file -> ConstraintFile.read(file, log.settings(rules)))
        .reduce(rules, Rules::and);
  }

  /**
   * Reads the instance on the file's first tree after any burn-in, and prepares {@link
   * Input#eachTree} to give it on all of them.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public Input readSample(ReadOptions options) {
    if (tree.isEmpty() || options.treeIndex().isPresent()) {
      throw new InputException("readSample needs withTree, and does not go with withTreeIndex");
    }
    TreeSelection.requireRereadable(tree.get(), "readSample reads its trees more than once");
    return readWithTree(tree.get(), options, true);
  }

  private Input readWithTree(Path treeFile, ReadOptions options, boolean isSample) {
    ReadLog log = new ReadLog(options);
    Rules allRules = allRules(log);
    FileSettings settings = log.settings(allRules);
    TreeSelection trees = options.trees(treeFile, settings);
    TreeSelection.Chosen chosen = isSample ? trees.firstOfAll() : trees.one(options.treeIndex());
    TipMatcher matcher = matcher(chosen.tree(), treeFile.toString(), options, log);
    Projects projects = tables.read(settings, options, Optional.of(matcher));
    return new Input(
        contentsOf(matcher.toInstance(projects)),
        allRules,
        chosen.trees(),
        chosen.oneOfMany(),
        isSample
            ? Optional.of(() -> trees.stream(each -> matcher.toInstance(projects, each)))
            : Optional.empty(),
        files(options),
        log);
  }

  private InstanceJson.Contents json(ReadOptions options, ReadLog log) {
    boolean[] hasTree = {false};
    InstanceJson.Contents contents =
        InstanceJson.read(
            tables.file(),
            log.settings(rules),
            options.successRule(),
            (embeddedTree, table) -> {
              hasTree[0] = true;
              TipMatcher matcher = matcher(embeddedTree, "the tree", options, log);
              return matcher.toInstance(
                  matcher.matchAll(table, "the projects of " + tables.file()));
            });
    options.refuseInapplicable(false, hasTree[0]);
    return contents;
  }

  private static InstanceJson.Contents contentsOf(Instance instance) {
    return new InstanceJson.Contents(instance, Optional.empty(), Optional.empty());
  }

  private TipMatcher matcher(Tree phylogeny, String treeName, ReadOptions options, ReadLog log) {
    return new TipMatcher(
        phylogeny, treeName, options.matching(files(options)), log.settings(rules));
  }

  private List<Path> files(ReadOptions options) {
    return Stream.of(
            tree.stream(), tables.paths(), constraintFiles.stream(), options.rename().stream())
        .flatMap(each -> each)
        .map(each -> SheetPath.of(each).file())
        .distinct()
        .toList();
  }
}
