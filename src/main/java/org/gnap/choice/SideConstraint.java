package org.gnap.choice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Exact;

/**
 * A limit on a sum over a plan's rows and over the actions that it pays for.
 *
 * <p>Methods see it in whole units and as "at most", so the amounts of an "at least" change sign.
 * Amounts with too many digits for that are rounded down. The units then allow every plan that the
 * constraint does, and perhaps more, which {@link #holds} still refuses.
 */
public final class SideConstraint {
  /** The bits that the sum of all units may take. A solver needs the rest to add many such sums. */
  private static final int MAX_BITS = 56;

  /**
   * One inequality of a constraint. An equation has two.
   *
   * @param text the constraint as the user stated it
   * @param limit the most or the least that the sum may be
   * @param stated the limit in the text, which a strict inequality excludes. Nothing in the second
   *     half of an equation, so that results list it once
   */
  public record Statement(
      String text, boolean isCeiling, BigFraction limit, Optional<BigFraction> stated) {
    public Statement(String text, boolean isCeiling, BigFraction limit) {
      this(text, isCeiling, limit, Optional.of(limit));
    }
  }

  private final Statement statement;

  /** Each row's entry, and then each action's. */
  private final BigFraction[] amounts;

  private final long[] units;
  private final int rows;

  /** What a unit stands for, which is negative for an "at least". */
  private final BigFraction unit;

  private final boolean isExact;
  private final long limit;

  private SideConstraint(
      Statement statement,
      BigFraction[] amounts,
      int rows,
      long[] units,
      BigFraction unit,
      boolean isExact) {
    this.statement = statement;
    this.amounts = amounts;
    this.rows = rows;
    this.units = units;
    this.unit = unit;
    this.isExact = isExact;
    BigInteger most = BigInteger.ONE.shiftLeft(MAX_BITS + 2);
    limit =
        Exact.floor(statement.limit().divide(unit)).min(most).max(most.negate()).longValueExact();
  }

  /**
   * The constraint on the given amounts: each row's, and then each action's. The array is taken
   * over.
   *
   * @param copies how often a plan can take a row
   */
  public static SideConstraint of(
      Statement statement, BigFraction[] amounts, int rows, IntToLongFunction copies) {
    double total =
        IntStream.range(0, amounts.length)
            .filter(i -> amounts[i].signum() != 0)
            .mapToDouble(
                i -> Math.abs(amounts[i].doubleValue()) * (i < rows ? copies.applyAsLong(i) : 1))
            .sum();
    BigFraction finest =
        BigFraction.from(Math.scalb(1.0, total == 0 ? 0 : Math.getExponent(total) + 1 - MAX_BITS));
    Optional<BigFraction> common =
        total == 0 ? Optional.of(BigFraction.ONE) : commonUnit(amounts, finest);
    BigFraction unit = common.orElse(finest).multiply(statement.isCeiling() ? 1 : -1);
    long[] units = new long[amounts.length];
    Arrays.setAll(
        units,
        i -> amounts[i].signum() == 0 ? 0 : Exact.floor(amounts[i].divide(unit)).longValueExact());
    return new SideConstraint(statement, amounts, rows, units, unit, common.isPresent());
  }

  /** The greatest number of which every sum of these amounts is a multiple; 1 if all are 0. */
  public static BigFraction step(BigFraction[] amounts) {
    BigFraction unit = commonUnit(amounts, BigFraction.ZERO).orElseThrow();
    return unit.signum() == 0 ? BigFraction.ONE : unit;
  }

  /** The greatest number of which all are multiples, unless it is below {@code finest}. */
  private static Optional<BigFraction> commonUnit(BigFraction[] amounts, BigFraction finest) {
    BigInteger numerator = BigInteger.ZERO;
    BigInteger common = BigInteger.ONE;
    for (BigFraction amount : amounts) {
      if (amount.signum() != 0) {
        BigInteger denominator = amount.getDenominator().abs();
        numerator = numerator.gcd(amount.getNumerator());
        common = common.multiply(denominator.divide(denominator.gcd(common)));
        if (Exact.compare(BigFraction.of(numerator, common), finest) < 0) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(BigFraction.of(numerator, common));
  }

  /** The same constraint on the given rows. */
  SideConstraint select(int[] source) {
    int[] places =
        IntStream.concat(Arrays.stream(source), IntStream.range(rows, units.length)).toArray();
    return new SideConstraint(
        statement,
        Arrays.stream(places).mapToObj(place -> amounts[place]).toArray(BigFraction[]::new),
        source.length,
        Arrays.stream(places).mapToLong(place -> units[place]).toArray(),
        unit,
        isExact);
  }

  public Statement statement() {
    return statement;
  }

  public BigFraction rowAmount(int row) {
    return amounts[row];
  }

  public BigFraction actionAmount(int action) {
    return amounts[rows + action];
  }

  public long rowUnits(int row) {
    return units[row];
  }

  public long actionUnits(int action) {
    return units[rows + action];
  }

  /**
   * The same constraint with its amounts rounded up, whose units allow no plan that it does not.
   */
  public SideConstraint roundedUp() {
    return isExact
        ? this
        : new SideConstraint(
            statement,
            amounts,
            rows,
            Stream.of(amounts)
                .mapToLong(amount -> Exact.ceil(amount.divide(unit)).longValueExact())
                .toArray(),
            unit,
            false);
  }

  /** The most units that a plan may use. */
  public long limit() {
    return limit;
  }

  /** Whether no amount was rounded. */
  public boolean isExact() {
    return isExact;
  }

  /** The plan's exact sum, with the sign and the unit that the user gave. */
  public BigFraction used(Plan plan, BitSet paid) {
    if (isExact) {
      long total = paid.stream().mapToLong(this::actionUnits).sum();
      for (int entry = 0; entry < plan.size(); entry++) {
        total += plan.count(entry) * units[plan.row(entry)];
      }
      return unit.multiply(total);
    }
    return Stream.concat(
            IntStream.range(0, plan.size())
                .mapToObj(entry -> amounts[plan.row(entry)].multiply(plan.count(entry))),
            paid.stream().mapToObj(this::actionAmount))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  public boolean holds(Plan plan, BitSet paid) {
    int order = Exact.compare(used(plan, paid), statement.limit());
    return statement.isCeiling() ? order <= 0 : order >= 0;
  }
}
