package org.dmftools.engine;

import java.util.List;
import org.dmftools.catalog.AltoText;
import org.dmftools.catalog.Message;
import org.dmftools.check.Finding;

/** What a finding says of one place, and for how many places of its file it stands. */
public record Tally(Message fault, int places) {
  public static Tally of(Finding finding) {
    List<Object> parts = finding.message().arguments();
    return parts.size() == 2
            && parts.get(0) instanceof Message fault
            && parts.get(1) instanceof Integer places
            && new Tally(fault, places).message().equals(finding.message())
        ? new Tally(fault, places)
        : new Tally(finding.message(), 1);
  }

  Message message() {
    return AltoText.repeated(fault, places);
  }
}
