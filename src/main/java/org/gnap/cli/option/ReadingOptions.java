package org.gnap.cli.option;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gnap.cli.output.EnumLabels;
import org.gnap.cli.output.Session;
import org.gnap.io.ReadOptions;
import org.gnap.problem.InputException;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read files. */
public final class ReadingOptions {
  enum DecimalMark {
    POINT,
    COMMA
  }

  static final class MarkLabels extends EnumLabels<DecimalMark> {}

  @Option(names = "--root-edge", description = "Count the edge above the root.")
  boolean rootEdge;

  @Option(names = "--unit-lengths", description = "Give every edge length 1.")
  boolean unitLengths;

  @Option(names = "--missing-as-zero", description = "Give length 0 to edges with none.")
  boolean missingAsZero;

  @Option(names = "--negative-as-zero", description = "Read negative lengths as 0.")
  boolean negativeAsZero;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADER",
      description =
          "Use another header for a column, as in taxon=Species. With no header, as in weight=, no column is that.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--ignore",
      paramLabel = "HEADER",
      description = "Pass over this column, or this row of a matrix. May be repeated.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      converter = MarkLabels.class,
      completionCandidates = MarkLabels.class,
      description = "How to read 1,200 where its column does not say.")
  @Nullable DecimalMark decimalMark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The text encoding, such as windows-1250. Default: detected.")
  @Nullable String encoding;

  public ReadOptions options(Session session) {
    ReadOptions options =
        ReadOptions.standard()
            .withRootEdge(rootEdge)
            .withUnitLengths(unitLengths)
            .withMissingAsZero(missingAsZero)
            .withNegativeAsZero(negativeAsZero)
            .withNoteListener(session::note);
    for (Map.Entry<String, String> column : columns.entrySet()) {
      options = options.withColumn(column.getKey(), column.getValue());
    }
    for (String header : ignored) {
      options = options.withIgnore(header);
    }
    options = encoding == null ? options : options.withEncoding(charset(encoding));
    return decimalMark == null
        ? options
        : options.withDecimalMark(decimalMark == DecimalMark.POINT ? '.' : ',');
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "--encoding: "
              + Names.quote(name)
              + " is unknown. Try utf-8, utf-16, windows-1252 or macroman",
          unknown);
    }
  }
}
