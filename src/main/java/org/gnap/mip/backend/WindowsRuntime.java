package org.gnap.mip.backend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gnap.problem.InputException;

/**
 * A Windows JDK ships its own C++ runtime, which then serves OR-Tools too. Mutexes changed in
 * version 14.40, and with an older one OR-Tools crashes the whole JVM when it first locks one. See
 * https://github.com/google/or-tools/issues/4690.
 */
final class WindowsRuntime {
  private static final int MIN_MAJOR = 14;
  private static final int MIN_MINOR = 40;

  /** The start of a DLL's VS_FIXEDFILEINFO. The file's minor and major version follow. */
  private static final String SIGNATURE = "\u00bd\u0004\u00ef\u00fe\0\0\1\0";

  private WindowsRuntime() {}

  /** Refuses a Java whose runtime is known to be too old. Other systems have no such file. */
  static void check(Path javaHome) {
    Path runtime = javaHome.resolve("bin").resolve("msvcp140.dll");
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(runtime);
    } catch (IOException absent) {
      return;
    }
    int found = new String(bytes, ISO_8859_1).indexOf(SIGNATURE);
    if (found < 0 || found + SIGNATURE.length() + Integer.BYTES > bytes.length) {
      return;
    }
    int version =
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(found + SIGNATURE.length());
    int major = version >>> Short.SIZE;
    int minor = version & 0xFFFF;
    if (major == MIN_MAJOR && minor < MIN_MINOR) {
      throw new InputException(
          runtime
              + " is version "
              + major
              + "."
              + minor
              + ", and OR-Tools crashes with any before "
              + MIN_MAJOR
              + "."
              + MIN_MINOR
              + ". Set JAVA_HOME to a newer JDK, or install the latest Visual C++ Redistributable and rename that file. The method frontier needs neither");
    }
  }
}
