package org.gnap.problem;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Whether a method can take an instance, judged before any work is done.
 *
 * @param refusal why it cannot, naming the parameter to blame; empty if it can
 * @param complexity its running time in the paper's parameters
 * @param work its estimated elementary steps, where they can be estimated
 */
@Internal
public record Assessment(Optional<String> refusal, String complexity, OptionalDouble work) {
  /** The method applies and its work cannot be told in advance. */
  public static Assessment applies(String complexity) {
    return new Assessment(Optional.empty(), complexity, OptionalDouble.empty());
  }

  public static Assessment applies(String complexity, double work) {
    return new Assessment(Optional.empty(), complexity, OptionalDouble.of(work));
  }

  /** The method is for another kind of instance. */
  public static Assessment refuses(String complexity, String reason) {
    return new Assessment(Optional.of(reason), complexity, OptionalDouble.empty());
  }

  /** The method would need too much time or memory. */
  public static Assessment tooLarge(String complexity, double work, String reason) {
    return new Assessment(Optional.of(reason), complexity, OptionalDouble.of(work));
  }
}
