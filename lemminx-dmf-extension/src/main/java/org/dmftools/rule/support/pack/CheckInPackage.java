package org.dmftools.rule.support.pack;

import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.pack.PackageView;

/** A check that has nothing to say about a file that is checked by itself. */
public interface CheckInPackage extends Check {
  void run(CheckContext context, PackageView pack);

  @Override
  default void run(CheckContext context) {
    PackageView pack = context.analysis().pack();
    if (pack != null) {
      run(context, pack);
    }
  }
}
