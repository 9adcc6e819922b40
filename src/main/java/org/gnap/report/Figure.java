package org.gnap.report;

/**
 * A picture that can stand alone.
 *
 * @param name the name of its file, without the ending
 * @param svg the whole SVG element, in which all text is escaped
 */
record Figure(String name, String svg, String caption) {}
