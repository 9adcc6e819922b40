package org.gnap.search;

import java.util.Objects;
import org.gnap.choice.Choices;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Terms;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/** Puts each {@link Event} into words. */
public final class EventText {
  private EventText() {}

  /** The sentence that a result keeps of the event, or null if it keeps none. */
  static @Nullable String note(Event event, Terms terms) {
    if (event instanceof Event.HandedOver next) {
      return (next.stage().equals("ilp") ? "The ILP" : "The " + next.stage() + " method")
          + (next.isResumed() ? " went on" : " took over")
          + " because "
          + next.reason()
          + ".";
    } else if (event instanceof Event.SettledByLp lp) {
      return "The LP relaxation settled it, so " + lp.backend() + " was not needed.";
    } else if (event instanceof Event.Presolved left) {
      return "Presolve left %s of %s with a choice."
          .formatted(Figures.grouped(left.open()), terms.count(left.groups()));
    } else if (event instanceof Event.BackendFinished end) {
      return end.backend()
          + (end.isSettled() ? " solved " : " worked on ")
          + size(end.lastModel())
          + ", "
          + Names.count(end.rounds(), "round", "rounds")
          + ".";
    } else if (event instanceof Event.StoppedEarly stop) {
      return "Stopped early: " + stop.reason();
    } else if (event instanceof Event.TieBreakUnfinished tie) {
      return "The value is proven, but the search for the cheapest plan of that value did not finish. None costs less than "
          + Figures.grouped(tie.costBound())
          + ".";
    } else if (event instanceof Event.TargetOutOfReach target) {
      return "No plan reaches the target. The highest target that works is "
          + target.highestTarget().toPlainString()
          + ".";
    } else if (event instanceof Event.BudgetTooLow budget) {
      return budgetTooLow(budget, terms);
    } else if (event instanceof Event.FloorOutOfReach floor) {
      return floorOutOfReach(floor) + locks(floor.locked(), terms);
    } else if (event instanceof Event.Conflicting conflict) {
      return (conflict.conditions().size() == 1
              ? "No plan meets "
              : "No plan meets these together: ")
          + String.join(", ", conflict.conditions())
          + "."
          + conflict.remedy().map(EventText::remedy).orElse("")
          + locks(conflict.locked(), terms);
    }
    return event instanceof Event.NoPlanFound
        ? "No plan that meets every constraint was found, and none was ruled out."
        : null;
  }

  /** As in "value 12.5, bound 13". */
  public static String figures(Event.Improved now) {
    String figure = now.isOnCost() ? "cost " : "value ";
    return (now.best().isEmpty()
            ? "no plan"
            : figure + Figures.rounded(now.best().getAsDouble(), 10))
        + ", bound "
        + Figures.rounded(now.bound(), 10);
  }

  /** The event as a line of the log. Every event has one. */
  public static String logLine(Event event, Terms terms) {
    if (event instanceof Event.Asked asked) {
      return "Question: " + asked.question();
    } else if (event instanceof Event.BoundsWithdrawn) {
      return "The back end's bounds are withdrawn";
    } else if (event instanceof Event.StageStarted start) {
      return "Stage "
          + start.stage()
          + ": "
          + size(start.instance(), terms)
          + start.allowance().map(EventText::allowance).orElse("");
    } else if (event instanceof Event.StageSkipped skip) {
      return "Stage " + skip.stage() + " is skipped: " + skip.reason();
    } else if (event instanceof Event.Restated restated) {
      return "Restated as "
          + (restated.instance() instanceof Mckp ? "MCKP: " : "GNAP: ")
          + size(restated.instance(), terms);
    } else if (event instanceof Event.Improved now) {
      return "Best so far: " + figures(now);
    } else if (event instanceof Event.Sized size) {
      return "Most " + size.noun() + " so far: " + Figures.grouped(size.count());
    } else if (event instanceof Event.Priced price) {
      return "The budget's price is " + Figures.rounded(price.price(), 6);
    } else if (event instanceof Event.LpSolved lp) {
      return "LP solved on %s of %s, %s"
          .formatted(
              Figures.grouped(lp.columns()),
              Names.count(lp.allColumns(), "column", "columns"),
              Names.count(lp.rows(), "row", "rows"));
    } else if (event instanceof Event.BackendStarted start) {
      return start.backend() + " starts round " + start.round() + " on " + size(start.model());
    } else if (event instanceof Event.BackendLogged log) {
      return log.backend() + " | " + log.line();
    } else if (event instanceof Event.Finished end) {
      return end.result().toString().lines().findFirst().orElseThrow();
    }
    return Objects.requireNonNull(note(event, terms));
  }

  private static String allowance(Event.Allowance limit) {
    return "; gives up after " + Figures.grouped(limit.amount()) + " " + limit.unit();
  }

  private static String size(Instance instance, Terms terms) {
    Choices choices = instance.choices();
    int actions = choices.details().actions().count();
    int constraints = choices.details().constraints().size();
    return terms.count(choices.groups())
        + ", "
        + Names.count(choices.rows(), terms.row(), terms.row() + "s")
        + (actions == 0 ? "" : ", " + Names.count(actions, "action", "actions"))
        + (constraints == 0 ? "" : ", " + Names.count(constraints, "inequality", "inequalities"));
  }

  private static String size(Event.ModelSize model) {
    return model.title()
        + ": "
        + Names.count(model.variables(), "variable", "variables")
        + ", "
        + Names.count(model.rows(), "row", "rows");
  }

  private static String budgetTooLow(Event.BudgetTooLow event, Terms terms) {
    int others = event.unfree().size() - 1;
    return "No plan fits the budget. The least budget that works is "
        + event.leastBudget().toPlainString()
        + ", because "
        + Names.quote(event.unfree().get(0))
        + (others == 0 ? " has" : " and " + others + " more have")
        + " no free "
        + terms.row()
        + (event.isDueToLocks() ? " left by the locks." : ".");
  }

  private static String floorOutOfReach(Event.FloorOutOfReach event) {
    return "No plan meets the floor. "
        + Names.count(event.bestSurvivals().size(), "taxon stays", "taxa stay")
        + " below it under every project: "
        + Names.list(
            event.bestSurvivals(),
            taxon ->
                Names.quote(taxon.getKey())
                    + " (at best "
                    + Figures.rounded(taxon.getValue(), 6)
                    + ")")
        + ".";
  }

  private static String remedy(Event.Remedy remedy) {
    String amount = remedy.amount().toPlainString();
    if (remedy.bound().isEmpty()) {
      return (remedy.isBudget() ? " The least budget" : " The highest target")
          + " that works is "
          + amount
          + ".";
    }
    return (remedy.isBudget()
            ? " A budget of %s works, and none below %s does."
            : " A target of %s works, and none above %s does.")
        .formatted(amount, remedy.bound().get().toPlainString());
  }

  private static String locks(Event.Locked locked, Terms terms) {
    return (locked.rows() == 0
            ? ""
            : " Locks rule out " + Names.count(locked.rows(), terms.row(), terms.row() + "s") + ".")
        + (locked.actions().isEmpty()
            ? ""
            : " Locks make every plan pay for " + Names.list(locked.actions()) + ".");
  }
}
