package org.gnap.cli.option;

import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.text.Names;
import org.gnap.text.WrittenNumber;
import picocli.CommandLine;

/** Reads a budget or a target: 5000000, 5e6, $5,000,000, 5M or 1/3. */
public final class AmountConverter implements CommandLine.ITypeConverter<BigFraction> {
  @Override
  public BigFraction convert(String text) {
    if (text.matches("0\\d\\d")) {
      throw refusal(
          text,
          " looks like part of a larger number. In a list, write 1000000 or 1e6, not 1,000,000");
    }
    if (text.matches("(?:0\\d+|),\\d{3}.*|0\\d+ ?[kKmM].*")) {
      throw refusal(
          text,
          " looks like the end of an amount. A shell takes $8 for a variable, so write '$800,000' in single quotes");
    }
    BigFraction amount =
        WrittenNumber.amount(text.strip())
            .orElseThrow(
                () -> refusal(text, " is not a plain number such as 1200, 1.2, 400k or $1,200"));
    if (amount.signum() < 0 || amount.doubleValue() > 1e200) {
      throw refusal(text, amount.signum() < 0 ? " is negative" : " is too large");
    }
    return amount;
  }

  private static CommandLine.TypeConversionException refusal(String text, String reason) {
    return new CommandLine.TypeConversionException(Names.quote(text) + reason);
  }
}
