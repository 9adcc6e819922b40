package org.gnap.cli;

import picocli.CommandLine.Option;

/** The choice between type counting and the textbook model. */
final class FormulationOption {
  enum Kind {
    TYPES,
    BINARY
  }

  static final class Kinds extends Labels<Kind> {
    Kinds() {
      super(Kind.class);
    }
  }

  @Option(
      names = "--formulation",
      paramLabel = "types|binary",
      converter = Kinds.class,
      completionCandidates = Kinds.class,
      description = "The ILP: type counting (default), or one binary per item.")
  Kind kind = Kind.TYPES;

  boolean isBinary() {
    return kind == Kind.BINARY;
  }
}
