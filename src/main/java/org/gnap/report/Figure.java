package org.gnap.report;

/**
 * An SVG picture that can also be saved as a file of its own.
 *
 * @param name the name of that file, without the extension
 * @param svg the whole SVG element, in which all text is escaped
 */
record Figure(String name, String svg, String caption) {}
