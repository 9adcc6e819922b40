package org.gnap.reduction;

import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.number.Multiples;

/** A model's value or cost: a linear expression and a constant. */
public sealed interface Total {
  void requireAtLeast(LinearModel model, String family, BigFraction amount);

  void maximise(LinearModel model);

  /** A total in whole multiples of a column's unit. */
  record Whole(Expression terms, long constant, Multiples column) implements Total {
    @Override
    public void requireAtLeast(LinearModel model, String family, BigFraction amount) {
      model.add(family, terms, LinearModel.Sense.AT_LEAST, column.unitsReaching(amount) - constant);
    }

    void requireAtMost(LinearModel model, String family, long units) {
      model.add(family, terms, LinearModel.Sense.AT_MOST, units - constant);
    }

    @Override
    public void maximise(LinearModel model) {
      model.maximise(terms, column.unit(), column.unit().multiply(constant));
    }

    void minimise(LinearModel model) {
      model.minimise(terms, column.unit(), column.unit().multiply(constant));
    }
  }

  /** A total in doubles, which may fall short of the true one by the share {@code rounding}. */
  record Real(Expression terms, double constant, double rounding) implements Total {
    @Override
    public void requireAtLeast(LinearModel model, String family, BigFraction amount) {
      model.add(
          family,
          terms,
          LinearModel.Sense.AT_LEAST,
          amount.doubleValue() * (1 - rounding) - constant);
    }

    @Override
    public void maximise(LinearModel model) {
      model.maximise(terms, BigFraction.ONE, BigFraction.from(constant));
    }
  }
}
