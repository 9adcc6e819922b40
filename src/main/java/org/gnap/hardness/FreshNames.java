package org.gnap.hardness;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;

/** Names for added taxa that no other taxon has. */
final class FreshNames {
  private final Set<String> taken = new HashSet<>();

  FreshNames(Choices choices) {
    IntStream.range(0, choices.groups()).mapToObj(choices::groupName).forEach(taken::add);
  }

  /** The wanted name, with as many asterisks after it as it takes to be new. */
  String from(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "*";
    }
    return name;
  }
}
