package org.gnap.ilp;

import com.carrotsearch.hppc.BufferAllocationException;
import java.util.Optional;
import org.gnap.choice.Plan;
import org.gnap.mip.Backend;
import org.gnap.mip.LinearModel;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Stopped;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * The ILP method: build the model, have a back end solve it, and judge the plan by its true value.
 * If the model overvalued the plan, it gains tangents there and is solved again: outer
 * approximation. If rounding alone keeps the question open, a no-good cut removes the plan, so the
 * rounds end with an exact answer. What the back end claims to have proved goes through an {@link
 * Audit}.
 *
 * <p>It needs dominated rows removed. It starts from the search's best plan, and needs none.
 */
public final class Ilp implements Algorithm<Instance> {
  /** The share of the gap that a back end may leave. The rest is for the model's own excess. */
  private static final double BACK_ENDS_SHARE = 0.8;

  /** A tolerance that any solution meets, yet stays finite when a back end scales it. */
  private static final double ANY_SOLUTION = 1e250;

  private static final int MAX_ROUNDS = 2000;

  private final Modelling modelling;
  private final Backend backend;

  public Ilp(Modelling modelling, Backend backend) {
    this.modelling = modelling;
    this.backend = backend;
  }

  @Override
  public Assessment assess(Instance instance, Question question) {
    return modelling.refusal(instance).map(Assessment::refuses).orElse(Assessment.APPLIES);
  }

  @Override
  public void solve(Instance instance, Search search) {
    Modelling.Built built = modelling.build(search);
    built
        .plan()
        .ifPresent(
            plan -> {
              boolean isNew = !search.hasPlan() || !plan.equals(search.best());
              search.offer(plan);
              search
                  .journal()
                  .note(
                      (isNew
                              ? "Presolve found a starting plan"
                              : "Presolve kept the best plan so far")
                          + " and left "
                          + Figures.grouped(built.openGroups())
                          + " of "
                          + instance.terms().count(instance.choices().groups())
                          + " with a choice.");
            });
    Rounds rounds = new Rounds(search, built);
    try {
      do {
        rounds.next();
      } while (!search.isSettled());
    } catch (Stopped | OutOfMemoryError | BufferAllocationException cutShort) {
      rounds.audit.recheck();
      throw cutShort;
    } finally {
      LinearModel model = built.formulation().model();
      search.journal().size("variables", model.variables().size());
      search.journal().size("rows", model.rows());
      search
          .journal()
          .note(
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
      // With no plan yet, any point of the model serves to centre it on.
      start =
          built
              .plan()
              .orElseGet(
                  () ->
                      search.hasPlan()
                          ? search.best()
                          : search.instance().choices().cheapestPlan());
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
        case MAXIMISE -> BACK_ENDS_SHARE * search.gap() * search.bestValue();
        case MINIMISE ->
            BACK_ENDS_SHARE
                * search.gap()
                * search.instance().choices().costs().amount(search.bestCost()).doubleValue();
        case DECIDE -> ANY_SOLUTION;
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
      start = search.hasPlan() && search.best().equals(plan) ? plan : start;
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
