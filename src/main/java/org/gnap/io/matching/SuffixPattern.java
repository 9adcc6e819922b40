package org.gnap.io.matching;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gnap.problem.Tree;
import org.gnap.text.Mismatch;
import org.gnap.text.Names;

/** Guesses a pattern for a suffix that only the tips have, such as an accession number. */
final class SuffixPattern {
  private static final int MAX_GUESSES = 12;

  private SuffixPattern() {}

  /**
   * Returns a regex whose removal matches at least half of the unmatched names on the side that has
   * fewer, and that changes no tip which matches already.
   */
  static Optional<String> of(Tree tree, Mismatch mismatch) {
    Set<String> wanted = mismatch.loneTaxa().stream().map(Names::key).collect(Collectors.toSet());
    Set<String> guesses = new LinkedHashSet<>();
    for (int i = 0;
        i < mismatch.loneTips().size() && guesses.size() < MAX_GUESSES && !wanted.isEmpty();
        i++) {
      suffix(mismatch.loneTips().get(i), wanted)
          .ifPresent(suffix -> guesses.addAll(generalisations(suffix)));
    }
    Set<String> lone = new HashSet<>(mismatch.loneTips());
    int mendable = Math.min(lone.size(), wanted.size());
    String best = null;
    long toBeat = Math.max(Math.min(2, lone.size()), (mendable + 1) / 2) - 1L;
    for (String guess : guesses) {
      Pattern pattern = Pattern.compile(guess);
      long mended =
          lone.stream()
              .map(tip -> Names.key(pattern.matcher(tip).replaceAll("")))
              .filter(wanted::contains)
              .distinct()
              .count();
      if (mended > toBeat
          && IntStream.range(0, tree.taxa())
              .mapToObj(tree::name)
              .noneMatch(tip -> !lone.contains(tip) && pattern.matcher(tip).find())) {
        best = guess;
        toBeat = mended;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the rest of the tip's name after its longest prefix that is in {@code wanted}. */
  private static Optional<String> suffix(String tip, Set<String> wanted) {
    for (int end = Math.min(tip.length() - 1, 200); end > 0; end--) {
      boolean isBoundary =
          Character.isLetter(tip.charAt(end - 1))
              ? !Character.isLetter(tip.charAt(end))
              : Character.isDigit(tip.charAt(end - 1))
                  && !Character.isLetterOrDigit(tip.charAt(end));
      if (isBoundary && wanted.contains(Names.key(tip.substring(0, end)))) {
        return Optional.of(tip.substring(end));
      }
    }
    return Optional.empty();
  }

  /** Returns ever wider patterns for the suffix: any digits, any capitals too, any letters too. */
  private static List<String> generalisations(String suffix) {
    String quoted = suffix.replaceAll("[\\\\.|()\\[\\]{}*+?^$]", "\\\\$0");
    return List.of(
        quoted.replaceAll("[0-9]+", "[0-9]+") + "$",
        quoted.replaceAll("[A-Z0-9]+", "[A-Z0-9]+") + "$",
        quoted.replaceAll("[A-Za-z0-9]+", "[A-Za-z0-9]+") + "$");
  }
}
