package org.gnap.cli.command;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.cli.option.ReadingOptions;
import org.gnap.cli.output.EnumLabels;
import org.gnap.cli.output.ExitCode;
import org.gnap.cli.output.Outputs;
import org.gnap.cli.output.Session;
import org.gnap.generate.Budgets;
import org.gnap.generate.MckpFamily;
import org.gnap.generate.ProgrammeFamily;
import org.gnap.generate.ProjectFamily;
import org.gnap.generate.TreeShape;
import org.gnap.io.Newick;
import org.gnap.io.tree.TreeSelection;
import org.gnap.io.write.InstanceWriter;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.text.InputLimits;
import org.gnap.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description = "Writes a seeded random instance: projects on a tree, or an MCKP.",
    footer = {
      "  gnap generate --shape yule --taxa 1000 --family typed --seed 7 --output yule.json",
      "  gnap generate --tree tree.nwk --var-c 3 --var-w 4 --projects-per-taxon 2 --output mine.json",
      "  gnap generate --programme threats --taxa 700 --output threats.json",
      "  gnap generate --mckp strongly-correlated --classes 1000 --items 10 --table-output items.csv",
      "  gnap generate --typed-mckp --classes 1000000000 --output typed.json"
    })
public final class GenerateCommand extends Subcommand {
  static final class Shapes extends EnumLabels<TreeShape> {}

  static final class Families extends EnumLabels<ProjectFamily> {}

  static final class MckpFamilies extends EnumLabels<MckpFamily> {}

  static final class ProgrammeFamilies extends EnumLabels<ProgrammeFamily> {}

  private record DrawnInstance(Instance instance, BigDecimal budget) {}

  @Spec CommandSpec spec;

  @Option(
      names = "--shape",
      paramLabel = "NAME",
      converter = Shapes.class,
      completionCandidates = Shapes.class,
      description = "A random tree: ${COMPLETION-CANDIDATES}. Default: yule.")
  TreeShape shape = TreeShape.YULE;

  @Option(names = "--taxa", paramLabel = "N", description = "Its number of taxa. Default: 20.")
  int taxa = 20;

  @Option(
      names = "--tree",
      paramLabel = "FILE",
      description = "Your own tree, in place of a random one.")
  @Nullable Path treeFile;

  @Option(
      names = "--family",
      paramLabel = "NAME",
      converter = Families.class,
      completionCandidates = Families.class,
      description = "The projects: ${COMPLETION-CANDIDATES}. Default: random.")
  ProjectFamily family = ProjectFamily.RANDOM;

  @Option(
      names = "--programme",
      paramLabel = "NAME",
      converter = ProgrammeFamilies.class,
      completionCandidates = ProgrammeFamilies.class,
      description =
          "In place of a family, shared actions or constraints: ${COMPLETION-CANDIDATES}.")
  @Nullable ProgrammeFamily programme;

  @Option(
      names = "--var-c",
      paramLabel = "N",
      description = "In place of a family, the number of different costs. Default: 4.")
  int varC = 4;

  @Option(
      names = {"--var-w", "--var-d"},
      paramLabel = "N",
      description = "The number of different survivals, or values. Default: 4.")
  int varW = 4;

  @Option(
      names = "--projects-per-taxon",
      paramLabel = "L",
      description = "The number of projects for each taxon. Default: 2.")
  int perTaxon = 2;

  @Option(
      names = "--mckp",
      paramLabel = "NAME",
      converter = MckpFamilies.class,
      completionCandidates = MckpFamilies.class,
      description = "One of Pisinger's families: ${COMPLETION-CANDIDATES}.")
  @Nullable MckpFamily mckp;

  @Option(
      names = "--typed-mckp",
      description = "An MCKP of a few types, over --var-c costs and --var-d values.")
  boolean typed;

  @Option(
      names = "--classes",
      paramLabel = "M",
      description = "The number of classes. Default: 20.")
  long classes = 20;

  @Option(
      names = "--items",
      paramLabel = "N",
      description = "Items in each of Pisinger's classes. Default: 10.")
  int items = 10;

  @Option(
      names = "--types",
      paramLabel = "N",
      description = "The most types of a typed MCKP. Default: 20.")
  int types = 20;

  @Option(
      names = "--range",
      paramLabel = "R",
      description = "MCKP's costs and values are drawn from 1 to R. Default: 10000.")
  long range = 10_000;

  @Option(
      names = "--budget-share",
      paramLabel = "S",
      description =
          "Where the budget lies from the cheapest plan (0) to the richest (1). Default: 0.3, or 0.5 for MCKP, or 0.2 for a programme.")
  @Nullable Double share;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Option(
      names = "--output",
      paramLabel = "OUT.json",
      description = "The instance with its budget. Default: standard output.")
  @Nullable Path outputFile;

  @Option(
      names = "--tree-output",
      paramLabel = "OUT.nwk",
      description = "Write the tree as Newick.")
  @Nullable Path treeOutput;

  @Option(
      names = "--table-output",
      paramLabel = "OUT.csv",
      description = "Write the projects or items as a table.")
  @Nullable Path tableOutput;

  @Option(
      names = "--actions-output",
      paramLabel = "OUT.csv",
      description = "Write a programme's actions as a table.")
  @Nullable Path actionsOutput;

  @Option(
      names = "--constraints-output",
      paramLabel = "OUT.txt",
      description = "Write a programme's constraints, one to a line.")
  @Nullable Path constraintsOutput;

  @Mixin ReadingOptions reading;

  @Option(names = "--json", description = "When writing files, print the budget as JSON.")
  boolean json;

  @Override
  public int run(Session session) throws IOException {
    Outputs outputs = new Outputs(Stream.ofNullable(treeFile).toList());
    Optional<OutputFile> output = outputs.prepareMain(outputFile);
    Optional<OutputFile> newick = outputs.prepare(treeOutput);
    Optional<OutputFile> table = outputs.prepare(tableOutput);
    Optional<OutputFile> actions = outputs.prepare(actionsOutput);
    Optional<OutputFile> constraints = outputs.prepare(constraintsOutput);
    DrawnInstance drawn = draw(session, new Random(seed));
    Instance instance = drawn.instance();
    Question question = Question.of(Exact.of(drawn.budget()), null);
    boolean hasActions = !instance.actions().isEmpty();
    boolean lacksPart =
        hasActions ? actions.isEmpty() : instance.rules().restrict() && constraints.isEmpty();
    if (table.isPresent() && output.isEmpty() && lacksPart) {
      throw new InputException(
          "the table alone is not the whole programme. Add "
              + (hasActions ? "--actions-output" : "--constraints-output"));
    }
    if (actions.isPresent() && !hasActions) {
      throw new InputException("--actions-output needs a --programme with actions");
    }
    actions.ifPresent(file -> file.write(out -> InstanceWriter.actions(instance, out)));
    String constraintLines =
        instance.rules().constraints().stream()
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    constraints.ifPresent(file -> file.write(out -> out.write(constraintLines)));
    newick.ifPresent(file -> file.write(out -> Newick.write(((Gnap) instance).tree(), out)));
    table.ifPresent(file -> file.write(out -> InstanceWriter.table(instance, out)));
    List<OutputFile> written =
        Stream.of(output, newick, table, actions, constraints).flatMap(Optional::stream).toList();
    if (output.isPresent() || written.isEmpty()) {
      String comment = "Illustrative: generated with seed " + seed + ".";
      Outputs.write(output, session, out -> InstanceWriter.json(instance, question, comment, out));
    }
    if (!written.isEmpty()) {
      String files = written.stream().map(String::valueOf).collect(Collectors.joining(" and "));
      printWritten(session, files, question, json);
    }
    return ExitCode.ANSWERED;
  }

  private DrawnInstance draw(Session session, Random random) {
    boolean isMckp = mckp != null || typed;
    double shareOnTree = programme == null ? 0.3 : 0.2;
    double fraction = Objects.requireNonNullElse(share, isMckp ? 0.5 : shareOnTree);
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new InputException("--budget-share must be from 0 to 1");
    }
    if (programme != null && !isMckp) {
      refuse("--programme", "--family", "--var-c", "--var-w", "--projects-per-taxon");
      ProgrammeFamily.DrawnProgramme drawn =
          programme.draw(tree(session, random), fraction, random);
      return new DrawnInstance(drawn.instance(), drawn.budget());
    }
    Instance instance = isMckp ? drawMckp(random) : drawGnap(tree(session, random), random);
    return new DrawnInstance(instance, Budgets.atShare(instance, fraction));
  }

  private Mckp drawMckp(Random random) {
    refuse(
        "an MCKP",
        "--programme",
        "--shape",
        "--taxa",
        "--tree",
        "--family",
        "--projects-per-taxon",
        "--tree-output");
    requireInRange("--range", range, 1_000_000_000_000L);
    if (mckp == null) {
      refuse("--typed-mckp", "--items");
      return MckpFamily.drawTyped(
          requireInRange("--classes", classes, 1_000_000_000_000L),
          (int) requireInRange("--types", types, 1_000_000),
          (int) requireInRange("--var-c", varC, 1000),
          (int) requireInRange("--var-d", varW, 1000),
          range,
          random);
    }
    refuse("--mckp", "--typed-mckp", "--types", "--var-c", "--var-w");
    return mckp.draw(
        (int) requireInRange("--classes", classes, InputLimits.TAXA),
        (int) requireInRange("--items", items, InputLimits.ROWS / classes),
        range,
        random);
  }

  private Tree tree(Session session, Random random) {
    refuse("a tree; add --mckp or --typed-mckp", "--classes", "--items", "--types", "--range");
    if (treeFile == null) {
      return shape.draw((int) requireInRange("--taxa", taxa, InputLimits.TAXA), random);
    }
    refuse("--tree", "--shape", "--taxa");
    return new TreeSelection(treeFile, Optional.empty(), reading.options(session).settings())
        .one(Optional.of(1))
        .tree();
  }

  private Gnap drawGnap(Tree tree, Random random) {
    if (Stream.of("--var-c", "--var-w", "--projects-per-taxon").noneMatch(this::isGiven)) {
      return family.draw(tree, random);
    }
    refuse("--var-c, --var-w or --projects-per-taxon", "--family");
    return ProjectFamily.drawLevels(
        tree, (int) requireInRange("--var-c", varC, 1_000_000), varW, perTaxon, random);
  }

  private boolean isGiven(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private void refuse(String kind, String... options) {
    for (String option : options) {
      if (isGiven(option)) {
        throw new InputException(option + " does not go with " + kind);
      }
    }
  }
}
