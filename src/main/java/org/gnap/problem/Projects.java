package org.gnap.problem;

import java.math.BigDecimal;

/** The conservation projects of a set of taxa, not yet tied to a tree. Immutable. */
public final class Projects {
  private final Choices choices;

  private Projects(Choices choices) {
    this.choices = choices;
  }

  /** Projects whose groups are taxa and whose benefits are survival probabilities. */
  @Internal
  public static Projects of(Choices choices) {
    for (int row = 0; row < choices.rows(); row++) {
      if (choices.benefits().exceedsOne(row)) {
        throw new InputException(
            "'"
                + choices.rowName(row)
                + "' of '"
                + choices.groupName(choices.groupOf(row))
                + "' has survival "
                + choices.benefits().text(row)
                + ", which is above 1");
      }
    }
    return new Projects(choices);
  }

  /** Starts an empty table. */
  public static Builder builder() {
    return new Builder();
  }

  @Internal
  public Choices choices() {
    return choices;
  }

  /** Collects projects in any order. Doing nothing is a project too. */
  public static final class Builder {
    private final ChoicesBuilder rows = new ChoicesBuilder();

    private Builder() {}

    /** Adds a project. Each number stands for the shortest decimal that names it. */
    public Builder add(String taxon, String project, double cost, double survival) {
      return add(taxon, project, BigDecimal.valueOf(cost), BigDecimal.valueOf(survival));
    }

    /** Adds a project with exact numbers. */
    public Builder add(String taxon, String project, BigDecimal cost, BigDecimal survival) {
      rows.add(taxon, project, Exact.of(cost), Exact.of(survival), 1);
      return this;
    }

    /** The validated table. */
    public Projects build() {
      return of(rows.build());
    }
  }
}
