package org.gnap.reduction.tree;

import java.util.BitSet;
import org.gnap.choice.Choices;
import org.gnap.choice.Load;
import org.gnap.choice.RowTree;
import org.gnap.number.Residues;
import org.gnap.value.Diversity;

/**
 * A joint choice of projects for a run of neighbouring taxa.
 *
 * @param cost what it costs above their cheapest projects, in units, actions aside
 * @param value the expected length that it keeps of the edges that it covers
 * @param survival the chance that one of the taxa survives
 * @param slack how far, at least, it keeps any plan below the LP's bound
 */
record CladePattern(
    long cost,
    Load load,
    double value,
    double survival,
    Fingerprint fingerprint,
    double slack,
    RowTree rows) {
  /** The {@link Residues} of the value and of the extinction probability, which show exact ties. */
  record Fingerprint(long value, long risk) {}

  /** One taxon's project. It covers no edge. */
  static CladePattern of(Choices choices, int taxon, int row) {
    return new CladePattern(
        choices.cost(row) - choices.leastCost(taxon),
        Load.of(choices.details(), row),
        0,
        choices.benefits().get(row),
        new Fingerprint(0, Residues.complement(choices.benefits().residue(row))),
        0,
        RowTree.of(row));
  }

  /** The same choice, which now covers the edge above all its taxa too. */
  CladePattern withEdge(double length, long lengthResidue) {
    long kept = Residues.times(lengthResidue, Residues.complement(fingerprint.risk));
    Fingerprint exact = new Fingerprint(Residues.plus(fingerprint.value, kept), fingerprint.risk);
    return new CladePattern(cost, load, value + length * survival, survival, exact, slack, rows);
  }

  /** This choice, and one for the taxa that follow. */
  CladePattern and(CladePattern next) {
    return new CladePattern(
        cost + next.cost,
        load.and(next.load),
        value + next.value,
        Diversity.either(survival, next.survival),
        new Fingerprint(
            Residues.plus(fingerprint.value, next.fingerprint.value),
            Residues.times(fingerprint.risk, next.fingerprint.risk)),
        slack + next.slack,
        rows.plus(next.rows));
  }

  CladePattern withSlack(double newSlack) {
    return new CladePattern(cost, load, value, survival, fingerprint, newSlack, rows);
  }

  /** The same choice once these actions are paid for anyway. */
  CladePattern without(BitSet paid) {
    return new CladePattern(cost, load.without(paid), value, survival, fingerprint, slack, rows);
  }

  /** Returns the value, if a unit of survival earns {@code marginalValue} on the edges above. */
  double valueAt(double marginalValue) {
    return value + marginalValue * survival;
  }

  /** Each taxon's row, in order. */
  int[] taxonRows() {
    return rows.toArray();
  }
}
