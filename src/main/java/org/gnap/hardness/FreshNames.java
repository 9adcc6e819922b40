package org.gnap.hardness;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;

/** Makes names for added taxa that differ from those of all other taxa. */
final class FreshNames {
  private final Set<String> taken = new HashSet<>();

  FreshNames(Choices choices) {
    IntStream.range(0, choices.groups()).mapToObj(choices::groupName).forEach(taken::add);
  }

  /** Reserves and returns {@code wanted}, with asterisks appended until it is unused. */
  String reserve(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "*";
    }
    return name;
  }
}
