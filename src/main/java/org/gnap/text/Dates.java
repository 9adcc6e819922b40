package org.gnap.text;

import java.time.LocalDate;
import java.time.LocalDateTime;

/** Dates as spreadsheets store them. */
public final class Dates {
  private static final int SECONDS_A_DAY = 86_400;

  /** The day after 9999-12-31, the last that Excel has. */
  private static final int END_SERIAL = 2_958_466;

  private Dates() {}

  /** Formats the date {@code days} after 1899-12-30 as 2027-01-31, with its time if it has one. */
  public static String ofSerial(double days) {
    if (!(days >= 0 && days < END_SERIAL)) {
      return Double.toString(days);
    }
    LocalDateTime time =
        LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
    if (days < 1) {
      return time.toLocalTime().toString();
    }
    return time.toLocalDate() + (days == Math.rint(days) ? "" : " " + time.toLocalTime());
  }
}
