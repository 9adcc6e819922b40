package org.gnap.cli.option;

import java.nio.file.Path;
import org.gnap.cli.output.Outputs;
import org.gnap.cli.output.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The input of a command that works on one instance. */
public final class InstanceOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "INSTANCE.json",
      description = "A whole instance in one file, in place of a tree and tables.")
  public @Nullable Path json;

  @Mixin public InputOptions options;

  public Task read(Session session) {
    return options.read(json, session);
  }

  public Outputs outputs() {
    return options.outputs(json);
  }
}
