package org.gnap.problem;

import org.gnap.text.Names;

/** The words in which users speak of a problem. They are also the names of its columns. */
public final class Terms {
  static final Terms GNAP = new Terms("taxon", "taxa", "project", "survival");
  static final Terms MCKP = new Terms("class", "classes", "item", "value");

  private final String group;
  private final String groups;
  private final String row;
  private final String benefit;

  private Terms(String group, String groups, String row, String benefit) {
    this.group = group;
    this.groups = groups;
    this.row = row;
    this.benefit = benefit;
  }

  /** "taxon" or "class". */
  public String group() {
    return group;
  }

  /** "project" or "item". */
  public String row() {
    return row;
  }

  /** "survival" or "value". */
  public String benefit() {
    return benefit;
  }

  @Internal
  public String groups() {
    return groups;
  }

  /** A number of groups, as in "1 taxon" or "34 taxa". */
  @Internal
  public String count(long number) {
    return Names.count(number, group, groups);
  }
}
