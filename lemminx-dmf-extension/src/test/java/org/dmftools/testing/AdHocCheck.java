package org.dmftools.testing;

import java.util.function.Consumer;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;

/** A check written for one test. */
public record AdHocCheck(Scope scope, Consumer<CheckContext> body) implements Check {
  public static Check of(Consumer<CheckContext> body) {
    return new AdHocCheck(Scope.ANY_XML, body);
  }

  @Override
  public void run(CheckContext context) {
    body.accept(context);
  }
}
