package org.gnap.io.table.cell;

import java.util.Map;
import org.gnap.text.Names;

/** The IUCN Red List's categories, by code and by name. */
public final class RedList {
  public static final String NOT_EVALUATED = "NE";

  private static final Map<String, String> CODES =
      Map.ofEntries(
          Map.entry("extinct", "ex"),
          Map.entry("extinct in the wild", "ew"),
          Map.entry("critically endangered", "cr"),
          Map.entry("endangered", "en"),
          Map.entry("vulnerable", "vu"),
          Map.entry("near threatened", "nt"),
          Map.entry("lower risk/near threatened", "nt"),
          Map.entry("lr/nt", "nt"),
          Map.entry("least concern", "lc"),
          Map.entry("lower risk/least concern", "lc"),
          Map.entry("lr/lc", "lc"),
          Map.entry("lower risk/conservation dependent", "lr/cd"),
          Map.entry("data deficient", "dd"),
          Map.entry("not evaluated", "ne"),
          Map.entry("na", "ne"));

  private RedList() {}

  public static boolean isCategory(String name) {
    return CODES.containsValue(key(name));
  }

  /** Returns one key for all spellings of a category, be it the Red List's or the user's. */
  public static String key(String category) {
    String key = Names.key(category);
    int bracket = key.indexOf(" (");
    String code = CODES.get((bracket < 0 ? key : key.substring(0, bracket)).replace('-', ' '));
    return code != null && (bracket < 0 || key.endsWith(" (" + code + ")")) ? code : key;
  }
}
