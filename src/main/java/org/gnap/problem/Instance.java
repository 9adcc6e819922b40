package org.gnap.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.gnap.choice.Actions;
import org.gnap.choice.Choices;
import org.gnap.choice.ListView;
import org.gnap.choice.SideConstraint;
import org.gnap.value.ValueFunction;

/** An immutable, validated instance of either problem, without a budget or a target. */
public sealed interface Instance permits Gnap, Mckp {
  /**
   * The same instance with a taxon or class held to one project or item.
   *
   * @throws InputException if either name is unknown
   */
  default Instance lock(String taxon, String project) {
    return Locks.on(this).lock(taxon, project).apply();
  }

  /**
   * The same instance without one project or item.
   *
   * @throws InputException if either name is unknown, or nothing is left to choose
   */
  default Instance forbid(String taxon, String project) {
    return Locks.on(this).forbid(taxon, project).apply();
  }

  /**
   * The same instance under more rules. Their objective, threshold and floor replace its own, and
   * their constraints join its own.
   *
   * @throws InputException if they name a column that is not there, or a filter matches nothing
   */
  Instance with(Rules more);

  /** Its objective, floor and constraints. */
  Rules rules();

  /**
   * What the readers of its files did that one may not expect, such as taking a column for weights.
   * Show these to the user: each can change the answer.
   */
  List<String> notes();

  @Internal
  Instance withNotes(List<String> notes);

  /**
   * Every project or item that locks have left, by taxon or class and then by cost. Its count is
   * the number of copies of its class.
   */
  default List<Result.Choice> rows() {
    Choices choices = choices();
    return new ListView<>(
        choices.rows(),
        row ->
            Result.Choice.of(
                choices, choices.groupOf(row), row, choices.count(choices.groupOf(row))));
  }

  /** The actions that its projects may need, in the order given. */
  default List<Result.Action> actions() {
    Actions all = choices().details().actions();
    return new ListView<>(
        all.count(),
        action -> new Result.Action(all.name(action), choices().costs().amount(all.cost(action))));
  }

  /** The words for its groups and rows, which are also the names of its columns. */
  Terms terms();

  /** The rows that a plan chooses from. */
  @Internal
  Choices choices();

  /** The instance before any row was locked or forbidden. */
  @Internal
  Instance unlocked();

  /** The same instance with only the rows that locks have left of its own. */
  @Internal
  Instance restrictedTo(Choices left);

  /**
   * The same problem over other rows, to solve as a subproblem. An MCKP may have other classes; a
   * tree keeps its taxa.
   */
  @Internal
  default Instance over(Choices others) {
    return this instanceof Mckp ? Mckp.of(others) : restrictedTo(others);
  }

  @Internal
  Undominated undominated();

  /** The objective. */
  @Internal
  ValueFunction valueFunction();

  @Internal
  default Evaluator evaluator() {
    return new Evaluator(this);
  }

  /** An MCKP with the same plans, costs and values, if there is one. */
  @Internal
  Optional<Mckp> asMckp();

  /** Whether it is the paper's problem: one with no actions, constraints, floor or threshold. */
  @Internal
  boolean isPlain();

  @Internal
  Thresholds floors();

  /**
   * The same rows under only some of the constraints, and perhaps without the floor. Its rules
   * still name all.
   */
  @Internal
  Instance relaxed(List<SideConstraint> kept, boolean keepsFloor);

  /**
   * An instance with the same optimum and no floor or threshold, and with as few actions and
   * constraints as may be. Nothing if the floor leaves some taxon no row.
   */
  @Internal
  default Optional<Simplified> simplified() {
    return simplified(steps -> {});
  }

  /**
   * As {@link #simplified()}. It is worked out on first use and kept.
   *
   * @param spend is told of the steps of that work, and may throw to stop it
   */
  @Internal
  Optional<Simplified> simplified(LongConsumer spend);

  /** Whether {@link #simplified} has been worked out. */
  @Internal
  boolean isSimplified();
}
