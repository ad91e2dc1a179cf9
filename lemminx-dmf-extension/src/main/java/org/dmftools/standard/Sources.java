package org.dmftools.standard;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Severity;
import org.jspecify.annotations.Nullable;

/**
 * What a family's findings rest on, where we have no text of its standard: a finding is then as
 * grave as its source is firm. A family without {@code sources.json} keeps the rules' severities.
 */
public final class Sources {
  private final @Nullable String rejecting;
  private final Map<String, Severity> highest = new LinkedHashMap<>();
  private final Map<String, String> byFinding = new HashMap<>();

  Sources(Optional<DataNode> file) {
    rejecting = file.map(node -> node.get("rejecting").text()).orElse(null);
    file.ifPresent(
        node -> {
          node.only("rejecting", "atMost", "findings");
          node.members("atMost")
              .forEach(each -> highest.put(each.key(), each.constant(Severity.class)));
          node.members("findings").forEach(each -> byFinding.put(each.key(), each.text()));
        });
  }

  /**
   * What the validator rejects is a warning at least, and an error where it stands for the text.
   */
  public Severity rank(Severity own, String citation, boolean rejected) {
    if (!rejected) {
      return own.atMost(atMost(citation));
    }
    Severity least = rejecting == null ? Severity.WARNING : Severity.ERROR;
    return own.isAtLeast(least) ? own : least;
  }

  /** Whether the validator stands for the text. */
  public boolean restsOnValidator() {
    return rejecting != null;
  }

  /** Whether a source can bear an error. */
  public boolean isFirm(String citation) {
    return atMost(citation) == Severity.ERROR;
  }

  /** The source of a finding that holds whatever the standard says, as a wrong checksum does. */
  public Optional<String> of(Complaint complaint) {
    return byFinding.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(
            byFinding.getOrDefault(
                complaint.message().key(), byFinding.get(complaint.rule().code())));
  }

  private Severity atMost(String citation) {
    if (highest.isEmpty()) {
      return Severity.ERROR;
    }
    for (Map.Entry<String, Severity> source : highest.entrySet()) {
      if (citation.startsWith(source.getKey())) {
        return source.getValue();
      }
    }
    return Severity.ERROR;
  }

  /** What a rejected finding cites: the validator, unless its own source is as firm. */
  public String ofRejected(String citation) {
    return rejecting != null && (citation.isEmpty() || !isFirm(citation)) ? rejecting : citation;
  }

  /** The codes and message keys named, for a test to look up. */
  Set<String> namedFindings() {
    return Collections.unmodifiableSet(byFinding.keySet());
  }
}
