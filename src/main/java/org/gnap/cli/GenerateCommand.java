package org.gnap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.generate.Budgets;
import org.gnap.generate.MckpFamily;
import org.gnap.generate.ProjectFamily;
import org.gnap.generate.TreeShape;
import org.gnap.io.InstanceWriter;
import org.gnap.io.Newick;
import org.gnap.io.tree.TreeSelection;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.text.Figures;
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
      "  gnap generate --mckp strongly-correlated --classes 1000 --items 10 --table-output items.csv",
      "  gnap generate --typed-mckp --classes 1000000000 --output typed.json"
    })
final class GenerateCommand extends Subcommand {
  static final class Shapes extends Labels<TreeShape> {
    Shapes() {
      super(TreeShape.class);
    }
  }

  static final class Families extends Labels<ProjectFamily> {
    Families() {
      super(ProjectFamily.class);
    }
  }

  static final class MckpFamilies extends Labels<MckpFamily> {
    MckpFamilies() {
      super(MckpFamily.class);
    }
  }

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
      names = "--var-c",
      paramLabel = "N",
      description = "In place of a family, so many different costs. Default: 4.")
  int varC = 4;

  @Option(
      names = {"--var-w", "--var-d"},
      paramLabel = "N",
      description = "So many different survivals, or values. Default: 4.")
  int varW = 4;

  @Option(
      names = "--projects-per-taxon",
      paramLabel = "L",
      description = "So many projects for each taxon. Default: 2.")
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
          "Where the budget lies from the cheapest plan (0) to the richest (1). Default: 0.3, or 0.5 for MCKP.")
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

  @Mixin ReadingOptions reading;

  @Option(names = "--json", description = "When writing files, print the budget as JSON.")
  boolean json;

  @Override
  int run(Session session) throws IOException {
    Outputs outputs = new Outputs(Stream.ofNullable(treeFile).toList());
    Optional<OutputFile> output = outputs.prepareMain(outputFile);
    Optional<OutputFile> newick = outputs.prepare(treeOutput);
    Optional<OutputFile> table = outputs.prepare(tableOutput);
    Random random = new Random(seed);
    Instance instance = mckp != null || typed ? drawMckp(random) : drawGnap(session, random);
    double fraction = Objects.requireNonNullElse(share, instance instanceof Mckp ? 0.5 : 0.3);
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new InputException("--budget-share must be from 0 to 1");
    }
    Question question = Question.maximise(Budgets.atShare(instance, fraction));
    newick.ifPresent(file -> file.write(out -> Newick.write(((Gnap) instance).tree(), out)));
    table.ifPresent(file -> file.write(out -> InstanceWriter.table(instance, out)));
    boolean toFiles = output.isPresent() || newick.isPresent() || table.isPresent();
    if (output.isPresent() || !toFiles) {
      Outputs.write(
          output,
          session,
          out ->
              InstanceWriter.json(
                  instance, question, "Illustrative: generated with seed " + seed + ".", out));
    }
    if (toFiles && json) {
      Json.print(session.out, out -> Json.question(out, question));
    } else if (toFiles) {
      session.line(
          "Wrote "
              + Stream.of(output, newick, table)
                  .flatMap(Optional::stream)
                  .map(String::valueOf)
                  .collect(Collectors.joining(" and "))
              + ", with "
              + question
              + ".");
    }
    return Exit.ANSWERED;
  }

  private Mckp drawMckp(Random random) {
    refuse(
        "an MCKP",
        "--shape",
        "--taxa",
        "--tree",
        "--family",
        "--projects-per-taxon",
        "--tree-output");
    require("--range", range, 1_000_000_000_000L);
    if (mckp == null) {
      refuse("--typed-mckp", "--items");
      return MckpFamily.drawTyped(
          require("--classes", classes, 1_000_000_000_000L),
          (int) require("--types", types, 1_000_000),
          (int) require("--var-c", varC, 1000),
          (int) require("--var-d", varW, 1000),
          range,
          random);
    }
    refuse("--mckp", "--typed-mckp", "--types", "--var-c", "--var-w");
    return mckp.draw(
        (int) require("--classes", classes, InputLimits.TAXA),
        (int) require("--items", items, InputLimits.ROWS / classes),
        range,
        random);
  }

  private Gnap drawGnap(Session session, Random random) {
    refuse("a tree; add --mckp or --typed-mckp", "--classes", "--items", "--types", "--range");
    if (treeFile != null) {
      refuse("--tree", "--shape", "--taxa");
    }
    Tree tree =
        treeFile == null
            ? shape.draw((int) require("--taxa", taxa, InputLimits.TAXA), random)
            : new TreeSelection(treeFile, Optional.empty(), reading.options(session).settings())
                .one(Optional.of(1))
                .tree();
    if (Stream.of("--var-c", "--var-w", "--projects-per-taxon").noneMatch(this::isGiven)) {
      return family.draw(tree, random);
    }
    refuse("--var-c, --var-w or --projects-per-taxon", "--family");
    return ProjectFamily.drawLevels(
        tree, (int) require("--var-c", varC, 1_000_000), varW, perTaxon, random);
  }

  private boolean isGiven(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private void refuse(String kind, String... options) {
    Stream.of(options)
        .filter(this::isGiven)
        .findFirst()
        .ifPresent(
            option -> {
              throw new InputException(option + " does not go with " + kind);
            });
  }

  private static long require(String option, long number, long most) {
    if (number < 1 || number > most) {
      throw new InputException(option + " must be from 1 to " + Figures.grouped(most));
    }
    return number;
  }
}
