package org.gnap.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.cli.output.Outputs;
import org.gnap.cli.output.Session;
import org.gnap.io.Input;
import org.gnap.io.ReadOptions;
import org.gnap.io.Source;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Locks;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name an instance and a question. They are the same for every command. */
public final class InputOptions {
  @Option(
      names = "--tree",
      paramLabel = "FILE",
      description = "A Newick or NEXUS tree. Without one, every taxon is worth 1.")
  public @Nullable Path tree;

  @Option(
      names = "--projects",
      paramLabel = "FILE",
      description =
          "A table of taxon (or category), project, cost, survival. For any table, book.xlsx#Sheet names a sheet.")
  @Nullable Path projects;

  @Option(
      names = "--taxa",
      paramLabel = "FILE",
      description =
          "A table of taxa: their categories, if projects go by category, weights, and columns for constraints.")
  @Nullable Path taxa;

  @Mixin public ProgrammeOptions programme;

  @Option(
      names = "--items",
      paramLabel = "FILE",
      description = "MCKP: a table of class, item, cost, value and perhaps count.")
  public @Nullable Path items;

  @Option(
      names = "--budget",
      paramLabel = "B",
      converter = AmountConverter.class,
      description = "The most that a plan may cost, such as 800000 or 800k.")
  public @Nullable BigFraction budget;

  @Option(
      names = "--target",
      paramLabel = "D",
      converter = AmountConverter.class,
      description = "The least that a plan must be worth.")
  public @Nullable BigFraction target;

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

  @Mixin public MatchOptions names;

  @Option(
      names = "--burn-in",
      paramLabel = "N|P%",
      description = "Skip a file's first trees: a number of them, or a share such as 10%%.")
  @Nullable String burnIn;

  @Option(
      names = "--tree-index",
      paramLabel = "N",
      description = "Which of a file's trees to use, counted after any burn-in. Default: 1.")
  public @Nullable Integer treeIndex;

  @Mixin public ReadingOptions reading;

  /** Returns the input files that these options name, and {@code otherInputs}. */
  private List<Path> files(@Nullable Path... otherInputs) {
    List<Path> files =
        new ArrayList<>(Arrays.asList(tree, projects, taxa, items, names.renameFile));
    files.addAll(Arrays.asList(programme.actions, programme.matrix, programme.parts));
    files.addAll(programme.constraintFiles);
    files.addAll(Arrays.asList(otherInputs));
    files.removeIf(Objects::isNull);
    return files;
  }

  /**
   * Starts the command's outputs, none of which may replace an input. Call it before reading, since
   * reading writes the file of unmatched names.
   */
  public Outputs outputs(@Nullable Path... otherInputs) {
    Outputs outputs = new Outputs(files(otherInputs));
    outputs.prepare(names.unmatchedFile);
    return outputs;
  }

  /** Returns the name of the file of items or projects. */
  public String mainTable() {
    Path gnapTable = programme.matrix != null ? programme.matrix : projects;
    return String.valueOf(items != null ? items : gnapTable);
  }

  public boolean hasOnlyTree() {
    return tree != null && files().size() == 1;
  }

  public ReadOptions options(Session session) {
    ReadOptions options = programme.addTo(names.addTo(reading.options(session)));
    options = burnIn == null ? options : options.withBurnIn(burnIn);
    return treeIndex == null ? options : options.withTreeIndex(treeIndex);
  }

  /** Reads the instance from the options' files, or from the JSON file. */
  public Task read(@Nullable Path json, Session session) {
    return task(source(json).read(options(session)));
  }

  public Task task(Input input) {
    return new Task(
        input,
        withLocks(input.instance()),
        Optional.ofNullable(budget).or(input::budget),
        Optional.ofNullable(target).or(input::target));
  }

  public Source source(@Nullable Path json) {
    return programme.addTo(tables(json));
  }

  private Source tables(@Nullable Path json) {
    Path matrix = programme.matrix;
    if (matrix != null) {
      if (json != null || items != null || projects != null) {
        throw new InputException(
            "--matrix gives the projects, and does not go with --projects, --items or an instance file");
      }
      return withTaxaAndTree(Source.matrix(matrix));
    }
    boolean hasGnapFiles = tree != null || taxa != null || projects != null;
    if (json != null) {
      if (hasGnapFiles || items != null) {
        throw new InputException(
            "give either an instance file ("
                + json
                + ") or --tree, --taxa, --projects and --items, not both");
      }
      return Source.json(json);
    } else if (items != null) {
      if (hasGnapFiles) {
        throw new InputException(
            "--items is a whole instance, and does not go with --tree, --taxa or --projects");
      }
      return Source.items(items);
    } else if (projects == null) {
      throw new InputException(
          "give --projects or --matrix (with or without --tree), or --items, or an instance in JSON");
    }
    return withTaxaAndTree(Source.projects(projects));
  }

  private Source withTaxaAndTree(Source table) {
    Source source = taxa == null ? table : table.withTaxa(taxa);
    return tree == null ? source : source.withTree(tree);
  }

  public Instance withLocks(Instance instance) {
    if (locked.isEmpty() && forbidden.isEmpty()) {
      return instance;
    }
    Locks locks = Locks.on(instance);
    locked.forEach(pair -> apply("--lock", pair, locks, locks::lock));
    forbidden.forEach(pair -> apply("--forbid", pair, locks, locks::forbid));
    return locks.apply();
  }

  /** Applies TAXON=PROJECT. Either name may hold a '=', so it splits at the first known taxon. */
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
