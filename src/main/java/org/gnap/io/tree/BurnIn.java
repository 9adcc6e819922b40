package org.gnap.io.tree;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.IntSupplier;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/** How many of a file's first trees to skip: a number of them, or a percentage. */
public record BurnIn(BigDecimal amount, boolean isPercent) {
  /** Reads "100" or "10%". */
  public static BurnIn parse(String text) {
    if (text.matches("\\d{1,9}")) {
      return new BurnIn(new BigDecimal(text), false);
    }
    if (text.matches("(\\d{1,2}(\\.\\d{1,9})?|\\.\\d{1,9}) ?%")) {
      return new BurnIn(new BigDecimal(text.replace("%", "").strip()), true);
    }
    throw new InputException(
        "withBurnIn: "
            + Names.quote(text)
            + " is neither a whole number of trees nor a share below 100%, such as 10%");
  }

  /** Rounds a percentage up. Only a percentage calls {@code treeCount}, which reads the file. */
  int treesToSkip(IntSupplier treeCount) {
    return isPercent
        ? amount
            .multiply(BigDecimal.valueOf(treeCount.getAsInt()))
            .movePointLeft(2)
            .setScale(0, RoundingMode.CEILING)
            .intValueExact()
        : amount.intValueExact();
  }
}
