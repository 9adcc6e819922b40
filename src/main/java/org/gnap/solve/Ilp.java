package org.gnap.solve;

import java.util.Locale;
import java.util.Optional;
import org.gnap.mip.Backend;
import org.gnap.mip.LinearModel;
import org.gnap.problem.Algorithm;
import org.gnap.problem.Assessment;
import org.gnap.problem.Instance;
import org.gnap.problem.Names;
import org.gnap.problem.Plan;
import org.gnap.problem.Question;
import org.gnap.problem.Search;
import org.gnap.problem.Stopped;
import org.gnap.problem.Terms;
import org.gnap.reduction.Formulation;
import org.jspecify.annotations.Nullable;

/**
 * The ILP method: build the model, have a back end solve it, and judge the plan by its true value.
 * If the model overvalued the plan, it is refined there and solved again. If rounding alone keeps
 * the question open, the plan is cut off, so the rounds end with an exact answer. What the back end
 * claims to have proved goes through an {@link Audit}.
 */
final class Ilp implements Algorithm {
  private static final int MAX_ROUNDS = 2000;

  private final Modelling modelling;
  private final Backend backend;

  Ilp(Modelling modelling, Backend backend) {
    this.modelling = modelling;
    this.backend = backend;
  }

  @Override
  public Assessment assess(Instance instance, Question question) {
    return modelling.refusal(instance).map(Assessment::refuses).orElse(Assessment.APPLIES);
  }

  @Override
  public void solve(Search search) {
    Modelling.Built built = modelling.build(search.instance(), search.question(), search.limits());
    built
        .plan()
        .ifPresent(
            plan -> {
              search.offer(plan);
              Terms terms = Terms.of(search.instance());
              search.note(
                  String.format(
                      Locale.ROOT,
                      "Presolve found a starting plan and left %,d of %s with a choice.",
                      built.openGroups(),
                      Names.count(
                          search.instance().choices().groups(), terms.group(), terms.groups())));
            });
    Rounds rounds = new Rounds(search, built);
    try {
      do {
        rounds.next();
      } while (!search.isSettled());
    } catch (Stopped | OutOfMemoryError cutShort) {
      rounds.audit.recheck();
      throw cutShort;
    } finally {
      LinearModel model = built.formulation().model();
      search.size("variables", model.variables().size());
      search.size("rows", model.rows());
      search.note(
          backend.name()
              + (search.isSettled() ? " solved " : " worked on ")
              + built.formulation().title()
              + ": "
              + Names.count(model.variables().size(), "variable", "variables")
              + ", "
              + Names.count(model.rows(), "row", "rows")
              + ", "
              + Names.count(rounds.count, "round", "rounds")
              + ".");
    }
  }

  private final class Rounds {
    private final Search search;
    private final Formulation formulation;
    private final Question.Kind kind;
    private final Audit audit;
    private Plan start;
    private @Nullable Plan last;
    private boolean lastMeetsQuestion;

    /** What was wrong with a solution. Nothing may be thrown through a native solver's callback. */
    private Optional<String> flaw = Optional.empty();

    int count;

    Rounds(Search search, Modelling.Built built) {
      this.search = search;
      formulation = built.formulation();
      start = built.plan().orElse(search.best());
      kind = search.question().kind();
      audit = new Audit(search, backend.name(), built);
    }

    void next() {
      if (++count > MAX_ROUNDS) {
        throw new Stopped("too many plans lie within rounding of each other");
      }
      last = null;
      Backend.Outcome outcome =
          backend.solve(
              new Backend.Request(
                  formulation.model(),
                  formulation.encode(start),
                  tolerance(),
                  search.limits(),
                  this::take));
      if (flaw.isPresent()) {
        throw audit.fault("gave a solution that " + flaw.get());
      }
      audit.take(outcome, Optional.ofNullable(last));
      if (search.isSettled()) {
        return;
      }
      if (outcome.ending() == Backend.Ending.CLOSED && last != null) {
        tighten(last);
      } else {
        search.limits().check();
        throw new Stopped(backend.name() + " gave up");
      }
    }

    private double tolerance() {
      return switch (kind) {
        case MAXIMISE -> 0.8 * search.gap() * search.bestValue();
        case MINIMISE ->
            0.8
                * search.gap()
                * search.instance().choices().costs().amount(search.bestCost()).doubleValue();
        case DECIDE -> 1e250;
      };
    }

    private void take(double[] solution) {
      flaw = flaw.or(() -> formulation.model().flaw(solution));
      if (flaw.isPresent()) {
        return;
      }
      Plan plan = formulation.decode(solution);
      last = plan;
      lastMeetsQuestion = search.offer(plan);
      start = search.best().equals(plan) ? plan : start;
    }

    private void tighten(Plan plan) {
      if (formulation.refine(plan) || (kind == Question.Kind.MINIMISE && lastMeetsQuestion)) {
        return;
      }
      if (!formulation.requireMoreThan(plan)) {
        throw new Stopped(backend.name() + " cannot resolve these numbers");
      }
      audit.cutOff(plan);
    }
  }
}
