package org.gnap.cli.option;

import org.gnap.cli.output.EnumLabels;
import picocli.CommandLine.Option;

/** The choice of integer program. */
final class FormulationOption {
  enum Name {
    TYPES,
    CLADES,
    TANGENTS,
    BINARY
  }

  static final class NameLabels extends EnumLabels<Name> {}

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      converter = NameLabels.class,
      completionCandidates = NameLabels.class,
      description =
          "The ILP. On a tree: clades (default) or tangents. On MCKP or a star: types (default). On any: binary.")
  Name kind = Name.TYPES;

  boolean isBinary() {
    return kind == Name.BINARY;
  }

  boolean isTangents() {
    return kind == Name.TANGENTS;
  }
}
