package org.gnap.choice;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.problem.InputException;

/**
 * A column of the user's own, such as a region or a year's spending. It is text until it is summed.
 */
public interface Attribute {
  String header();

  /** The file that has it, or what stands for one in a message. */
  String table();

  /** One entry, which may be empty. */
  String text(int entry);

  /** Where an entry was written, for a message. */
  String place(int entry);

  /**
   * Every entry as a number, unless it is blank.
   *
   * @throws InputException naming the place of an entry that is no number
   */
  List<Optional<BigFraction>> numbers();

  /** Whether a workbook stores its 40% as 40, so that a limit may be in that unit too. */
  default boolean storesPercentPoints() {
    return false;
  }
}
