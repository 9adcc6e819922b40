package org.gnap.solve;

import java.util.ArrayList;
import java.util.List;
import org.gnap.actions.ActionSearch;
import org.gnap.ilp.Ilp;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Event;
import org.gnap.search.Journal;
import org.gnap.search.Search;
import org.gnap.search.Stopped;

/**
 * The method auto: a list of {@link Stage stages} that take turns on one search. Each starts from
 * the plan and bounds of those before it, and the first that returns ends the solve. A stage that
 * leaves the rest to others throws {@link Stopped}.
 *
 * <p>Effort is counted in steps, nodes or models and never in seconds, so that the turns fall the
 * same way on a slow machine as on a fast one.
 */
record Auto(List<Stage> stages) implements Algorithm<Instance> {
  static final String FRONTIER = "frontier";
  static final String ACTION_SEARCH = "action-search";
  static final String ILP = "ilp";

  /** About two seconds' work. */
  private static final long STEPS_BEFORE_BRIEF_ILP = 200_000_000L;

  /** About half a minute's work. */
  private static final long STEPS_BEFORE_FULL_ILP = 4_000_000_000L;

  private static final long BRIEF_ILP_MODELS = 12;

  /** A node's time grows with the instance, as the ILP's does. */
  private static final long ACTION_SEARCH_NODES = 100_000;

  /**
   * The frontier method beats every baseline in the benchmarks, so it goes first. Where its gap
   * stops closing, the ILP settles some instances at once. If a brief turn of the ILP fails, the
   * frontier method is the likelier to finish.
   */
  static Auto forPlainInstances(Ilp ilp) {
    String steps = "steps without progress";
    return new Auto(
        List.of(
            Stage.limited(FRONTIER, STEPS_BEFORE_BRIEF_ILP, steps, Method::frontier),
            Stage.limited(ILP, BRIEF_ILP_MODELS, "brief solves", ilp::brief).onlyAfterStall(),
            Stage.limited(FRONTIER, STEPS_BEFORE_FULL_ILP, steps, Method::frontier)
                .onlyAfterStall(),
            Stage.unlimited(ILP, ilp)));
  }

  static Auto forActionsAndConstraints(Ilp ilp) {
    return new Auto(
        List.of(
            Stage.limited(ACTION_SEARCH, ACTION_SEARCH_NODES, "nodes", ActionSearch::new),
            Stage.unlimited(ILP, ilp)));
  }

  /** The assessment of the first stage that takes the instance, or else the last one's refusal. */
  @Override
  public Assessment assess(Instance instance, Question question) {
    Assessment assessment = Assessment.refuses("it has no stages");
    for (int i = 0; i < stages.size() && assessment.refusal().isPresent(); i++) {
      assessment = stages.get(i).algorithm().assess(instance, question);
    }
    return assessment;
  }

  @Override
  public void solve(Instance instance, Search search) {
    Journal journal = search.journal();
    List<String> names = new ArrayList<>();
    List<Stopped> stops = new ArrayList<>();
    for (int turn = 0; turn < stages.size(); turn++) {
      Stage stage = stages.get(turn);
      boolean isLast = turn == stages.size() - 1;
      // A caller that has not assessed the instance gets the last stage's attempt all the same.
      if (!(isLast && stops.isEmpty()) && !stage.hasWork(search, stops)) {
        continue;
      }
      int previous = stops.size() - 1;
      if (previous >= 0 && !names.get(previous).equals(stage.name())) {
        boolean isResumed = !isLast && names.contains(stage.name());
        journal.report(new Event.HandedOver(stage.name(), isResumed, stops.get(previous).reason()));
      }
      names.add(stage.name());
      journal.report(new Event.StageStarted(stage.name(), instance, stage.allowance()));
      try {
        stage.algorithm().solve(instance, search);
        return;
      } catch (Stopped stopped) {
        stops.add(stopped);
      } catch (InputException unable) {
        // Some limits show only once a model is built. An earlier stage's plan must survive them.
        if (previous < 0) {
          throw unable;
        }
        journal.credit(names.get(previous));
        String subject = stage.name().equals(ILP) ? "ILP" : stage.name();
        String prefix = isLast ? "the " + subject + " could not go on, because " : "";
        stops.add(new Stopped(prefix + unable.getMessage()));
      }
      if (search.isSettled()) {
        return;
      } else if (search.limits().isReached()) {
        break;
      }
    }
    throw stops.get(stops.size() - 1);
  }
}
