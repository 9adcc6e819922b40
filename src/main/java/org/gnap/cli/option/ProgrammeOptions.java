package org.gnap.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gnap.cli.output.EnumLabels;
import org.gnap.io.ReadOptions;
import org.gnap.io.Source;
import org.gnap.problem.Objective;
import org.gnap.problem.Rules;
import org.gnap.problem.SuccessRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for shared actions, objectives, floors and constraints. */
public final class ProgrammeOptions {
  static final class Objectives extends EnumLabels<Objective> {}

  static final class SuccessRules extends EnumLabels<SuccessRule> {}

  @Option(
      names = "--actions",
      paramLabel = "FILE",
      description =
          "A table of action, cost. Each is paid for once, however many projects need it.")
  @Nullable Path actions;

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description =
          "In place of --projects: survivals by project and taxon. It needs --actions, or its own costs.")
  @Nullable Path matrix;

  @Option(
      names = "--parts",
      paramLabel = "FILE",
      description = "With --matrix: the projects that each combination holds.")
  @Nullable Path parts;

  @Option(
      names = "--success-rule",
      paramLabel = "NAME",
      converter = SuccessRules.class,
      completionCandidates = SuccessRules.class,
      description =
          "How a success column counts: ${COMPLETION-CANDIDATES}. Default: mix, or independent for --matrix.")
  @Nullable SuccessRule successRule;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      converter = Objectives.class,
      completionCandidates = Objectives.class,
      description = "What a plan is worth: ${COMPLETION-CANDIDATES}. Default: diversity.")
  @Nullable Objective objective;

  @Option(
      names = "--threshold",
      paramLabel = "X",
      description = "The survival at which a taxon is secured: 0.6, 60%%, or a column's header.")
  @Nullable String threshold;

  @Option(
      names = "--floor",
      paramLabel = "X",
      description = "The survival that every taxon must have: a number, or a column's header.")
  @Nullable String floor;

  @Option(
      names = "--constraint",
      paramLabel = "'SUM<=N'",
      description = "A limit such as 'year1<=5e5' or 'funded[class=Aves]>=10'. May be repeated.")
  List<String> constraints = new ArrayList<>();

  @Option(names = "--constraints", paramLabel = "FILE", description = "Constraints, one to a line.")
  List<Path> constraintFiles = new ArrayList<>();

  public boolean restricts() {
    return floor != null || !constraints.isEmpty() || !constraintFiles.isEmpty();
  }

  ReadOptions addTo(ReadOptions others) {
    return successRule == null ? others : others.withSuccessRule(successRule);
  }

  Source addTo(Source tables) {
    Source source = actions == null ? tables : tables.withActions(actions);
    source = (parts == null ? source : source.withParts(parts)).withRules(rules());
    for (Path file : constraintFiles) {
      source = source.withConstraints(file);
    }
    return source;
  }

  private Rules rules() {
    Rules rules = objective == null ? Rules.none() : Rules.none().withObjective(objective);
    rules = threshold == null ? rules : rules.withThreshold(threshold);
    rules = floor == null ? rules : rules.withFloor(floor);
    for (String constraint : constraints) {
      rules = rules.withConstraint(constraint);
    }
    return rules;
  }
}
