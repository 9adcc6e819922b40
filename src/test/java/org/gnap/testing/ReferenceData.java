package org.gnap.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Published trees and instances, kept outside the project in the folder that GNAP_DATA names. */
public final class ReferenceData {
  private ReferenceData() {}

  /** A file of the folder. The calling test is skipped if there is no folder. */
  public static Path file(String name) {
    String folder = System.getenv().getOrDefault("GNAP_DATA", "");
    assumeTrue(
        !folder.isEmpty() && Files.isDirectory(Path.of(folder)),
        "GNAP_DATA names no folder of reference data");
    return Path.of(folder, name);
  }
}
