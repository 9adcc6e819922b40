package org.gnap.frontier.branching;

import java.util.ArrayList;
import java.util.List;

/** A convex polygon that is cut down by half-planes. */
record Polygon(List<Point2D> corners) {
  record Point2D(double x, double y) {}

  static Polygon box(double left, double right, double bottom, double top) {
    return new Polygon(
        List.of(
            new Point2D(left, bottom),
            new Point2D(right, bottom),
            new Point2D(right, top),
            new Point2D(left, top)));
  }

  boolean isEmpty() {
    return corners.size() < 3;
  }

  /** The part in which a x + b y is at most the limit. */
  Polygon cut(double a, double b, double limit) {
    List<Point2D> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Point2D from = corners.get(i);
      Point2D to = corners.get((i + 1) % corners.size());
      double fromExcess = a * from.x + b * from.y - limit;
      double toExcess = a * to.x + b * to.y - limit;
      if (fromExcess <= 0) {
        kept.add(from);
      }
      if ((fromExcess < 0 && toExcess > 0) || (fromExcess > 0 && toExcess < 0)) {
        double ofTo = fromExcess / (fromExcess - toExcess);
        double ofFrom = toExcess / (toExcess - fromExcess);
        kept.add(new Point2D(ofFrom * from.x + ofTo * to.x, ofFrom * from.y + ofTo * to.y));
      }
    }
    return new Polygon(kept);
  }

  /** The centre of gravity. Any line through it has at least 4/9 of the area on each side. */
  Point2D centre() {
    Point2D first = corners.get(0);
    double area = 0;
    double x = 0;
    double y = 0;
    for (int i = 2; i < corners.size(); i++) {
      Point2D p = new Point2D(corners.get(i - 1).x - first.x, corners.get(i - 1).y - first.y);
      Point2D q = new Point2D(corners.get(i).x - first.x, corners.get(i).y - first.y);
      double triangle = Math.abs(p.x * q.y - p.y * q.x);
      area += triangle;
      x += triangle * (p.x + q.x);
      y += triangle * (p.y + q.y);
    }
    return area == 0 ? first : new Point2D(first.x + x / (3 * area), first.y + y / (3 * area));
  }
}
