package org.gnap.cli.option;

import org.gnap.cli.output.Labels;
import picocli.CommandLine.Option;

/** The choice of integer program. */
final class FormulationOption {
  enum Kind {
    TYPES,
    CLADES,
    TANGENTS,
    BINARY
  }

  static final class Kinds extends Labels<Kind> {}

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      converter = Kinds.class,
      completionCandidates = Kinds.class,
      description =
          "The ILP. On a tree: clades (default) or tangents. On MCKP or a star: types (default). On any: binary.")
  Kind kind = Kind.TYPES;

  boolean isBinary() {
    return kind == Kind.BINARY;
  }

  boolean isTangents() {
    return kind == Kind.TANGENTS;
  }
}
