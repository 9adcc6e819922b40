package org.gnap.choice;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.problem.InputException;
import org.gnap.text.Names;
import org.gnap.text.Numbers;

/** Collects the columns that a builder's caller gives to its rows or its actions. */
final class GivenColumns {
  private record GivenColumn(
      String header, String table, Map<Integer, String> texts, List<String> places)
      implements Attribute {
    @Override
    public String text(int entry) {
      return texts.getOrDefault(entry, "");
    }

    @Override
    public String place(int entry) {
      return places.get(entry);
    }

    @Override
    public List<Optional<BigFraction>> numbers() {
      return IntStream.range(0, places.size()).mapToObj(this::number).toList();
    }

    private Optional<BigFraction> number(int entry) {
      Optional<BigFraction> number = Numbers.parse(text(entry).strip());
      if (number.isEmpty() && !text(entry).isBlank()) {
        throw new InputException(
            "%s has %s under %s, which is not a number"
                .formatted(place(entry), Names.quote(text(entry)), Names.quote(header)));
      }
      return number;
    }
  }

  private final Map<String, Map<Integer, String>> columns = new LinkedHashMap<>();

  void put(String header, int entry, String text) {
    columns.computeIfAbsent(header, each -> new HashMap<>()).put(entry, text);
  }

  Attributes build(String table, int entries, IntFunction<String> place) {
    List<String> places =
        columns.isEmpty() ? List.of() : IntStream.range(0, entries).mapToObj(place).toList();
    return Attributes.inOrder(
        columns.entrySet().stream()
            .<Attribute>map(
                each -> new GivenColumn(each.getKey(), table, Map.copyOf(each.getValue()), places))
            .toList(),
        entries);
  }
}
