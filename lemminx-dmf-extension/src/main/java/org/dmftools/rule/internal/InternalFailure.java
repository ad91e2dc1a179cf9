package org.dmftools.rule.internal;

import org.dmftools.catalog.InternalFailureText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.Span;

/** A check that fails must not look like a check that found nothing. */
public final class InternalFailure {

  private InternalFailure() {}

  public static void report(CheckContext context, Check check, Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    context.report(
        Span.at(0),
        InternalFailureText.check(
            check.getClass().getSimpleName(),
            failure + (trace.length == 0 ? "" : " @ " + trace[0])));
  }
}
