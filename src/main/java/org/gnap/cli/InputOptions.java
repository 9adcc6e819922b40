package org.gnap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.InstanceJson;
import org.gnap.io.ItemTable;
import org.gnap.io.Newick;
import org.gnap.io.ProjectTable;
import org.gnap.io.ReadOptions;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Locks;
import org.gnap.problem.Names;
import org.gnap.problem.Projects;
import org.gnap.problem.TaxonMatch;
import org.gnap.problem.Tree;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name an instance and a question. They are the same for every command. */
final class InputOptions {
  @Option(
      names = "--tree",
      paramLabel = "FILE",
      description = "A Newick or NEXUS tree. Without one, every taxon is worth 1.")
  @Nullable Path tree;

  @Option(
      names = "--projects",
      paramLabel = "FILE",
      description = "A table of taxon (or category), project, cost, survival.")
  @Nullable Path projects;

  @Option(
      names = "--taxa",
      paramLabel = "FILE",
      description = "A table of taxon, category, for projects given by category.")
  @Nullable Path taxa;

  @Option(
      names = "--items",
      paramLabel = "FILE",
      description = "MCKP: a table of class, item, cost, value and perhaps count.")
  @Nullable Path items;

  @Option(
      names = "--budget",
      paramLabel = "B",
      converter = Amount.class,
      description = "The most that a plan may cost.")
  @Nullable BigFraction budget;

  @Option(
      names = "--target",
      paramLabel = "D",
      converter = Amount.class,
      description = "The least that a plan must be worth.")
  @Nullable BigFraction target;

  @Option(
      names = "--lock",
      paramLabel = "TAXON=PROJECT",
      description = "Hold a taxon to one project. May be repeated.")
  List<String> locked = new ArrayList<>();

  @Option(
      names = "--forbid",
      paramLabel = "TAXON=PROJECT",
      description = "Rule a project out. May be repeated.")
  List<String> forbidden = new ArrayList<>();

  @Option(
      names = "--drop-unmatched",
      description = "Leave out taxa that are only in the tree or only in the table.")
  boolean dropUnmatched;

  @Option(
      names = "--tree-index",
      paramLabel = "N",
      description = "Which of a file's trees to use. Default: 1.")
  @Nullable Integer treeIndex;

  @Mixin ReadingOptions reading;

  /** The files that these options name, with the command's own. */
  List<Path> files(@Nullable Path... others) {
    List<Path> files = new ArrayList<>(Arrays.asList(tree, projects, taxa, items));
    files.addAll(Arrays.asList(others));
    files.removeIf(Objects::isNull);
    return files;
  }

  boolean hasOnlyTree() {
    return tree != null && files().size() == 1;
  }

  /** Reads the instance from the options' files, or from the JSON file. */
  Input read(@Nullable Path json, Session session) {
    ReadOptions options = reading.options(session::note);
    if (json != null) {
      if (!files().isEmpty()) {
        throw new InputException(
            "give either an instance file ("
                + json
                + ") or --tree, --taxa, --projects and --items, not both");
      }
      InstanceJson.Contents contents =
          InstanceJson.read(
              json,
              options,
              (inFile, table) ->
                  tie(inFile, table, "the tree", "the projects of " + json, session));
      return new Input(
          withLocks(contents.instance()),
          1,
          Optional.ofNullable(budget).or(contents::budget),
          Optional.ofNullable(target).or(contents::target));
    }
    if (items != null) {
      if (files().size() > 1) {
        throw new InputException(
            "--items is a whole instance, and does not go with --tree, --taxa or --projects");
      }
      return input(withLocks(ItemTable.read(items, options)), 0);
    }
    Path table = projectFile();
    if (tree == null) {
      return input(withLocks(Gnap.of(readProjects(table, options))), 0);
    }
    Newick.Chosen chosen = readTree(session);
    return input(onTree(chosen.tree(), readProjects(table, options), session), chosen.trees());
  }

  private Input input(Instance instance, int trees) {
    return new Input(instance, trees, Optional.ofNullable(budget), Optional.ofNullable(target));
  }

  Path projectFile() {
    if (projects == null) {
      throw new InputException(
          "give --projects (with or without --tree), or --items, or an instance in JSON");
    }
    return projects;
  }

  Projects readProjects(Path table, ReadOptions options) {
    return taxa == null
        ? ProjectTable.read(table, options)
        : ProjectTable.read(taxa, table, options);
  }

  Newick.Chosen readTree(Session session) {
    Newick.Chosen chosen =
        Newick.read(
            Objects.requireNonNull(tree),
            treeIndex == null ? 1 : treeIndex,
            reading.options(session::note));
    if (chosen.trees() > 1 && treeIndex == null) {
      session.note(
          tree
              + " holds "
              + chosen.trees()
              + " trees, and the first is used. --tree-index N picks another.");
    }
    return chosen;
  }

  /** The instance of the projects on a tree of the tree file. */
  Gnap onTree(Tree read, Projects table, Session session) {
    return (Gnap)
        withLocks(
            tie(
                read,
                table,
                String.valueOf(tree),
                String.valueOf(taxa == null ? projects : taxa),
                session));
  }

  private Gnap tie(Tree read, Projects table, String treeName, String tableName, Session session) {
    TaxonMatch match = new TaxonMatch(read, table);
    if (!match.isComplete() && !(dropUnmatched && match.matchesAny())) {
      throw new InputException(
          match.describe(treeName, tableName)
              + (match.matchesAny()
                  ? "\nMend the names, or leave these taxa out with --drop-unmatched."
                  : "\nNo taxon is on both sides."));
    }
    if (!match.isComplete()) {
      session.note(
          "Dropped "
              + Names.count(match.loneTips().size(), "tip", "tips")
              + " and "
              + Names.count(match.loneTaxa().size(), "taxon", "taxa")
              + " of the table, because "
              + match.describe(treeName, tableName));
    }
    return match.instance();
  }

  private Instance withLocks(Instance instance) {
    if (locked.isEmpty() && forbidden.isEmpty()) {
      return instance;
    }
    Locks locks = new Locks(instance);
    locked.forEach(pair -> apply("--lock", pair, locks, locks::lock));
    forbidden.forEach(pair -> apply("--forbid", pair, locks, locks::forbid));
    return locks.apply();
  }

  /** Either name may hold an equals sign, so the split is the first that names a taxon. */
  private static void apply(
      String option, String pair, Locks locks, BiConsumer<String, String> action) {
    int split = pair.indexOf('=');
    if (split < 0) {
      throw new InputException(option + " " + Names.quote(pair) + ": expected TAXON=PROJECT");
    }
    while (!locks.knows(pair.substring(0, split)) && pair.indexOf('=', split + 1) >= 0) {
      split = pair.indexOf('=', split + 1);
    }
    try {
      action.accept(pair.substring(0, split), pair.substring(split + 1));
    } catch (InputException refused) {
      throw new InputException(
          option + " " + Names.printable(pair) + ": " + refused.getMessage(), refused);
    }
  }
}
