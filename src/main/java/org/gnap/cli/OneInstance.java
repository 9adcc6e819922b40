package org.gnap.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The input of a command that works on one instance. */
final class OneInstance {
  @Parameters(
      arity = "0..1",
      paramLabel = "INSTANCE.json",
      description = "A whole instance in one file, in place of a tree and tables.")
  @Nullable Path json;

  @Mixin InputOptions options;

  Task read(Session session) {
    return options.read(json, session);
  }

  Outputs outputs() {
    return options.outputs(json);
  }
}
