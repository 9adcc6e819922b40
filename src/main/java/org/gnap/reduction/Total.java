package org.gnap.reduction;

import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.number.Multiples;

/** A model's value or cost: a linear expression and a constant. */
public sealed interface Total {
  void requireAtLeast(LinearModel model, BigFraction amount);

  void maximise(LinearModel model);

  /** A total in whole multiples of a column's unit. */
  record Whole(Expression terms, long constant, Multiples column) implements Total {
    @Override
    public void requireAtLeast(LinearModel model, BigFraction amount) {
      long side = column.unitsReaching(amount) - constant;
      model.add("target", terms, LinearModel.Sense.AT_LEAST, side);
    }

    void requireAtMost(LinearModel model, long units) {
      model.add("budget", terms, LinearModel.Sense.AT_MOST, units - constant);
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
    public void requireAtLeast(LinearModel model, BigFraction amount) {
      double side = amount.doubleValue() * (1 - rounding) - constant;
      model.add("target", terms, LinearModel.Sense.AT_LEAST, side);
    }

    @Override
    public void maximise(LinearModel model) {
      model.maximise(terms, BigFraction.ONE, BigFraction.from(constant));
    }
  }
}
