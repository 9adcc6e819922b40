package org.gnap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.ForcedCosts;
import org.gnap.io.InstanceJson;
import org.gnap.io.ItemTable;
import org.gnap.io.ProjectTable;
import org.gnap.io.TipMatcher;
import org.gnap.io.file.FileSettings;
import org.gnap.io.tree.BurnIn;
import org.gnap.io.tree.TreeSelection;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Locks;
import org.gnap.problem.Projects;
import org.gnap.problem.Tree;
import org.gnap.text.Names;
import org.gnap.text.OutputFile;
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

  @Mixin MatchOptions names;

  @Option(
      names = "--burn-in",
      paramLabel = "N|P%",
      description = "Skip a file's first trees: so many, or a share such as 10%%.")
  @Nullable String burnIn;

  @Option(
      names = "--tree-index",
      paramLabel = "N",
      description = "Which of a file's trees to use, counted after any burn-in. Default: 1.")
  @Nullable Integer treeIndex;

  @Mixin ReadingOptions reading;

  private Optional<OutputFile> unmatched = Optional.empty();

  /** The files that these options name, with the command's own. */
  List<Path> files(@Nullable Path... others) {
    List<Path> files =
        new ArrayList<>(Arrays.asList(tree, projects, taxa, items, names.renameFile));
    files.addAll(Arrays.asList(others));
    files.removeIf(Objects::isNull);
    return files;
  }

  /**
   * The outputs of a command that reads these files and its own. Every such command asks for them
   * before it reads, since the list of unmatched names is one.
   */
  Outputs outputs(@Nullable Path... otherInputs) {
    Outputs outputs = new Outputs(files(otherInputs));
    unmatched = outputs.prepare(names.unmatchedFile);
    return outputs;
  }

  boolean hasOnlyTree() {
    return tree != null && files().size() == 1;
  }

  /** Reads the instance from the options' files, or from the JSON file. */
  Input read(@Nullable Path json, Session session) {
    FileSettings options = reading.options(session);
    refuseIdleBurnIn();
    if (json != null) {
      return readJson(json, options, session);
    }
    if (items != null) {
      if (tree != null || taxa != null || projects != null) {
        throw new InputException(
            "--items is a whole instance, and does not go with --tree, --taxa or --projects");
      }
      refuseMatching();
      return input(finish(ItemTable.read(items, options), session), 0);
    }
    Path table = projectFile();
    if (tree == null) {
      refuseMatching();
      return input(
          finish(Gnap.of(ProjectTable.read(Optional.ofNullable(taxa), table, options)), session),
          0);
    }
    TreeSelection.Chosen chosen = readTree(session);
    TipMatcher matcher = matcher(chosen.tree(), tree.toString(), options);
    return input(finish(matcher.tie(readProjects(matcher)), session), chosen.trees());
  }

  private Input readJson(Path json, FileSettings options, Session session) {
    if (tree != null || taxa != null || projects != null || items != null) {
      throw new InputException(
          "give either an instance file ("
              + json
              + ") or --tree, --taxa, --projects and --items, not both");
    }
    boolean[] hasTree = {false};
    InstanceJson.Contents contents =
        InstanceJson.read(
            json,
            options,
            (inFile, table) -> {
              hasTree[0] = true;
              TipMatcher matcher = matcher(inFile, "the tree", options);
              return matcher.tie(matcher.adopt(table, "the projects of " + json));
            });
    if (!hasTree[0]) {
      refuseMatching();
    }
    return new Input(
        finish(contents.instance(), session),
        1,
        Optional.ofNullable(budget).or(contents::budget),
        Optional.ofNullable(target).or(contents::target));
  }

  /** For input that has no tips to match with a table. */
  void refuseMatching() {
    refuseIdleBurnIn();
    if (names.needsTree()) {
      throw new InputException(
          "--unlisted, --unmatched, --rename and --strip need both a tree and projects");
    }
  }

  private void refuseIdleBurnIn() {
    if (burnIn != null && tree == null) {
      throw new InputException("--burn-in needs --tree");
    }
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

  TreeSelection trees(Session session) {
    return new TreeSelection(
        Objects.requireNonNull(tree),
        Optional.ofNullable(burnIn).map(BurnIn::parse),
        reading.options(session));
  }

  TreeSelection.Chosen readTree(Session session) {
    return trees(session).one(Optional.ofNullable(treeIndex));
  }

  TipMatcher matcher(Tree read, String treeName, FileSettings options) {
    return new TipMatcher(read, treeName, names.matching(unmatched), options);
  }

  Projects readProjects(TipMatcher matcher) {
    return matcher.read(Optional.ofNullable(taxa), projectFile());
  }

  /** The instance with its locks, after a note on any money that it forces. */
  Instance finish(Instance instance, Session session) {
    if (instance instanceof Gnap gnap) {
      ForcedCosts.note(gnap).ifPresent(session::note);
    }
    return withLocks(instance);
  }

  Instance withLocks(Instance instance) {
    if (locked.isEmpty() && forbidden.isEmpty()) {
      return instance;
    }
    Locks locks = Locks.on(instance);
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
