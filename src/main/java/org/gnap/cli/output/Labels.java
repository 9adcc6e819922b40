package org.gnap.cli.output;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import org.gnap.text.Names;
import picocli.CommandLine;

/** The constants of an enum as the command line spells them: dp-budget for DP_BUDGET. */
public abstract class Labels<E extends Enum<E>>
    implements CommandLine.ITypeConverter<E>, Iterable<String> {
  private final Class<E> type;

  public Labels(Class<E> type) {
    this.type = type;
  }

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public E convert(String text) {
    for (E constant : type.getEnumConstants()) {
      if (of(constant).equalsIgnoreCase(text)) {
        return constant;
      }
    }
    throw new CommandLine.TypeConversionException(
        Names.quote(text) + " is not one of " + String.join(", ", this));
  }

  @Override
  public Iterator<String> iterator() {
    return Arrays.stream(type.getEnumConstants()).map(Labels::of).iterator();
  }
}
