package org.gnap.problem;

import java.lang.annotation.Documented;

/** Marks a package, type or member that is public only for gnap's own use and may change. */
@Documented
public @interface Internal {}
