package org.gnap.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gnap.problem.Internal;
import org.gnap.problem.Mismatch;

/**
 * How to match a table's names with a tree's tips. With none of these, a mismatch is refused.
 *
 * @param strip what to take out of each tip's name first
 * @param renames a table of pairs of names that are one taxon
 * @param unlisted the category, or the survival, of a tip that has no row
 * @param dropsUnmatched whether to leave out the taxa that are still on one side only
 * @param onMatched hears which names are on one side only, before they are dealt with or refused
 */
@Internal
public record Matching(
    Optional<Pattern> strip,
    Optional<Path> renames,
    Optional<String> unlisted,
    boolean dropsUnmatched,
    Consumer<Mismatch> onMatched) {}
