package org.gnap.problem;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An objective, a floor on survival and constraints, to give to {@link Instance#with}. Immutable:
 * each {@code with} method returns a changed copy, and has the command line's flag of the same
 * name.
 *
 * <pre>{@code
 * Rules rules = Rules.none().withFloor("0.2").withConstraint("cost[region=North]<=2000000");
 * }</pre>
 */
public final class Rules {
  private static final Rules NONE =
      new Rules(Optional.empty(), Optional.empty(), Optional.empty(), List.of());

  private final Optional<Objective> objective;
  private final Optional<String> threshold;
  private final Optional<String> floor;
  private final List<ConstraintText> constraints;

  private Rules(
      Optional<Objective> objective,
      Optional<String> threshold,
      Optional<String> floor,
      List<ConstraintText> constraints) {
    this.objective = objective;
    this.threshold = threshold;
    this.floor = floor;
    this.constraints = constraints;
  }

  /** Rules that change nothing. */
  public static Rules none() {
    return NONE;
  }

  /** Values plans by this objective. */
  public Rules withObjective(Objective chosen) {
    return new Rules(Optional.of(chosen), threshold, floor, constraints);
  }

  /** The survival at which a taxon counts as secured: a number, or the header of a column. */
  public Rules withThreshold(String numberOrColumn) {
    return new Rules(objective, Optional.of(numberOrColumn), floor, constraints);
  }

  /** The survival that every taxon must have at least: a number, or the header of a column. */
  public Rules withFloor(String numberOrColumn) {
    return new Rules(objective, threshold, Optional.of(numberOrColumn), constraints);
  }

  /**
   * Adds a constraint, as in {@code year1<=500000} or {@code funded[class=Aves]>=10}. It limits the
   * sum of cost, funded, survival or a column of the caller's own, perhaps with a filter on any
   * columns. The sign may also be =, &lt; or &gt;.
   *
   * @throws InputException if the text has another form
   */
  public Rules withConstraint(String text) {
    return withConstraint(text, "");
  }

  /** The place, such as a file and a line, starts each message about the constraint. */
  @Internal
  public Rules withConstraint(String text, String place) {
    return and(
        new Rules(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            List.of(ConstraintText.parse(text, place))));
  }

  /**
   * These rules with the later ones' settings in place of their own, and the constraints of both.
   */
  @Internal
  public Rules and(Rules later) {
    boolean needsNoThreshold =
        later.objective.filter(each -> each != Objective.SECURED).isPresent();
    return new Rules(
        later.objective.or(() -> objective),
        later.threshold.or(() -> needsNoThreshold ? Optional.empty() : threshold),
        later.floor.or(() -> floor),
        Stream.concat(constraints.stream(), later.constraints.stream()).toList());
  }

  /** The objective, which is diversity unless another was chosen. */
  public Objective objective() {
    return objective.orElse(Objective.DIVERSITY);
  }

  /** The threshold's number or column, as it was given. */
  public Optional<String> threshold() {
    return threshold;
  }

  /** The floor's number or column, as it was given. */
  public Optional<String> floor() {
    return floor;
  }

  /** The constraints' texts, as they were given. */
  public List<String> constraints() {
    return constraints.stream().map(ConstraintText::text).toList();
  }

  /** The texts in these rules that may be the headers of columns. */
  @Internal
  public List<String> columns() {
    return Stream.of(
            threshold.stream(),
            floor.stream(),
            constraints.stream().flatMap(ConstraintText::columns))
        .flatMap(each -> each)
        .toList();
  }

  List<ConstraintText> parsedConstraints() {
    return constraints;
  }

  /** Whether anything is set that needs survivals. */
  boolean concernSurvival() {
    return objective() != Objective.DIVERSITY || threshold.isPresent() || floor.isPresent();
  }

  boolean isEmpty() {
    return objective.isEmpty() && !concernSurvival() && constraints.isEmpty();
  }

  @Override
  public String toString() {
    return Stream.of(
            objective.map(each -> "objective " + each.name().toLowerCase(Locale.ROOT)).stream(),
            threshold.map(each -> "threshold " + each).stream(),
            floor.map(each -> "floor " + each).stream(),
            constraints().stream())
        .flatMap(each -> each)
        .collect(Collectors.joining(", "));
  }

  /** Whether these hold a floor or a constraint. */
  public boolean restrict() {
    return floor.isPresent() || !constraints.isEmpty();
  }
}
