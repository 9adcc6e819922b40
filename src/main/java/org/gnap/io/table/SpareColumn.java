package org.gnap.io.table;

import java.util.List;
import java.util.function.Predicate;
import org.gnap.io.table.cell.Cells;

/**
 * A column that no standard column has taken.
 *
 * @param index its index in a row
 * @param sample its cells in the table's first rows
 */
public record SpareColumn(int index, String header, List<String> sample) {
  /** Returns the cells of the sample that are not blank. */
  public List<String> filled() {
    return sample.stream().filter(text -> !Cells.isMissing(text)).toList();
  }

  /** Whether the sample has cells, and all that are not blank pass the test. */
  public boolean hasOnly(Predicate<String> test) {
    List<String> filled = filled();
    return !filled.isEmpty() && filled.stream().allMatch(test);
  }
}
