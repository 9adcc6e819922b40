package org.gnap.cli.output;

import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import org.gnap.text.Names;
import picocli.CommandLine;

/**
 * The constants of an enum as the command line spells them: dp-budget for DP_BUDGET. Picocli takes
 * converters and completion candidates as classes, so each enum has an empty subclass.
 */
public abstract class EnumLabels<E extends Enum<E>>
    implements CommandLine.ITypeConverter<E>, Iterable<String> {
  @SuppressWarnings("unchecked") // Each subclass names its enum as the type argument.
  private final Class<E> type =
      (Class<E>)
          ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];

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
    return Arrays.stream(type.getEnumConstants()).map(EnumLabels::of).iterator();
  }
}
