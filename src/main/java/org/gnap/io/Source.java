package org.gnap.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gnap.io.tree.TreeSelection;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Projects;
import org.gnap.problem.Tree;

/**
 * The files of one instance. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.standard().withUnlisted("0.95");
 * Input input = Source.projects(projectFile).withTree(treeFile).read(options);
 * }</pre>
 */
public final class Source {
  private enum Kind {
    PROJECTS,
    ITEMS,
    JSON
  }

  private final Kind kind;
  private final Path file;
  private final Optional<Path> tree;
  private final Optional<Path> taxa;

  private Source(Kind kind, Path file, Optional<Path> tree, Optional<Path> taxa) {
    if (kind != Kind.PROJECTS && (tree.isPresent() || taxa.isPresent())) {
      throw new InputException(
          file + ": is a whole instance, and does not go with withTree or withTaxa");
    }
    this.kind = kind;
    this.file = file;
    this.tree = tree;
    this.taxa = taxa;
  }

  /** A GNAP from a table of projects. Without a tree, every taxon is worth 1. */
  public static Source projects(Path table) {
    return new Source(Kind.PROJECTS, table, Optional.empty(), Optional.empty());
  }

  /** An MCKP from a table of items. */
  public static Source items(Path table) {
    return new Source(Kind.ITEMS, table, Optional.empty(), Optional.empty());
  }

  /** An instance of either problem from a JSON file, perhaps with a budget and a target. */
  public static Source json(Path instance) {
    return new Source(Kind.JSON, instance, Optional.empty(), Optional.empty());
  }

  /** Ties the projects to a tree of this Newick, NEXUS or RevBayes file. */
  public Source withTree(Path trees) {
    return new Source(kind, file, Optional.of(trees), taxa);
  }

  /** Reads each taxon's category from this table. The projects are then given by category. */
  public Source withTaxa(Path table) {
    return new Source(kind, file, tree, Optional.of(table));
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
    options.refuseIdle(tree.isPresent(), tree.isPresent() || kind == Kind.JSON);
    Remarks remarks = new Remarks(options);
    if (kind == Kind.JSON) {
      return new Input(json(options, remarks), 1, Optional.empty(), files(options), remarks);
    } else if (tree.isEmpty()) {
      Instance instance =
          kind == Kind.ITEMS
              ? ItemTable.read(file, remarks.settings)
              : Gnap.of(ProjectTable.read(taxa, file, remarks.settings, Optional.empty()));
      return new Input(alone(instance), 0, Optional.empty(), files(options), remarks);
    }
    TreeSelection.Chosen chosen =
        options.trees(tree.get(), remarks.settings).one(options.treeIndex());
    TipMatcher matcher = matcher(chosen.tree(), tree.get().toString(), options, remarks);
    return new Input(
        alone(matcher.tie(matcher.read(taxa, file))),
        chosen.trees(),
        Optional.empty(),
        files(options),
        remarks);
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
    Remarks remarks = new Remarks(options);
    TreeSelection trees = options.trees(tree.get(), remarks.settings);
    TreeSelection.Chosen first = trees.firstOfAll();
    TipMatcher matcher = matcher(first.tree(), tree.get().toString(), options, remarks);
    Projects projects = matcher.read(taxa, file);
    return new Input(
        alone(matcher.tie(projects)),
        first.trees(),
        Optional.of(() -> trees.stream(each -> matcher.tie(projects, each))),
        files(options),
        remarks);
  }

  private InstanceJson.Contents json(ReadOptions options, Remarks remarks) {
    boolean[] hasTree = {false};
    InstanceJson.Contents contents =
        InstanceJson.read(
            file,
            remarks.settings,
            (inFile, table) -> {
              hasTree[0] = true;
              TipMatcher matcher = matcher(inFile, "the tree", options, remarks);
              return matcher.tie(matcher.adopt(table, "the projects of " + file));
            });
    options.refuseIdle(false, hasTree[0]);
    return contents;
  }

  private static InstanceJson.Contents alone(Instance instance) {
    return new InstanceJson.Contents(instance, Optional.empty(), Optional.empty());
  }

  private TipMatcher matcher(Tree read, String treeName, ReadOptions options, Remarks remarks) {
    return new TipMatcher(read, treeName, options.matching(files(options)), remarks.settings);
  }

  private List<Path> files(ReadOptions options) {
    return Stream.of(tree, Optional.of(file), taxa, options.rename())
        .flatMap(Optional::stream)
        .toList();
  }
}
