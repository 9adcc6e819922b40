package org.gnap.problem;

/** The words in which users speak of an instance. They are also its column names. */
@Internal
public record Terms(String group, String groups, String row, String benefit) {
  public static final Terms GNAP = new Terms("taxon", "taxa", "project", "survival");
  public static final Terms MCKP = new Terms("class", "classes", "item", "value");

  public static Terms of(Instance instance) {
    return instance instanceof Mckp ? MCKP : GNAP;
  }
}
