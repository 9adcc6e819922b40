package org.gnap.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Outside programs that tests may use. With GNAP_REQUIRE_TOOLS set, a missing one is a failure. */
public final class Programs {
  private Programs() {}

  /**
   * The first of the named programs that is on the PATH. The calling test is skipped without one.
   */
  public static String find(String... names) {
    Optional<Path> found =
        Stream.of(names)
            .flatMap(
                name ->
                    Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assertThat(found.isPresent() || System.getenv("GNAP_REQUIRE_TOOLS") == null)
        .as("%s is on the PATH", names[0])
        .isTrue();
    assumeTrue(found.isPresent(), names[0] + " is not on the PATH");
    return found.orElseThrow().toString();
  }

  /** Runs a program to its successful end, with its standard output in a file. */
  public static String run(Path output, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output);
  }

  /** The command that starts a class in a new Java with the tests' class path. */
  public static List<String> java(String... optionsAndClass) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")),
            Stream.of(optionsAndClass))
        .toList();
  }
}
