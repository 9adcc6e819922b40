package org.gnap.problem;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a package, type or member that is public only for gnap's own use and may change. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
