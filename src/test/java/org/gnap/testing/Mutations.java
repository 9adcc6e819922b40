package org.gnap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Damages a file's bytes at random, for fuzzing. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "(",
          ")",
          ",",
          ":",
          ";",
          "'",
          "\"",
          "[",
          "]",
          "{",
          "}",
          "=",
          "\n",
          "\r",
          "\t",
          " ",
          "-",
          "/",
          "%",
          ".",
          "e",
          "0",
          "1e999",
          "1e-400",
          "99999999999999999999",
          "NaN",
          "null",
          "\uFEFF",
          "é",
          "\0");

  private Mutations() {}

  public static byte[] of(byte[] original, Random random) {
    String text = new String(original, StandardCharsets.ISO_8859_1);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 2 : 30));
      String piece =
          switch (random.nextInt(6)) {
            case 0 -> "";
            case 1 -> text.substring(from, to).repeat(2);
            case 2 -> Character.toString(random.nextInt(256));
            default ->
                new String(
                    PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8),
                    StandardCharsets.ISO_8859_1);
          };
      text = text.substring(0, from) + piece + (random.nextInt(12) == 0 ? "" : text.substring(to));
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
