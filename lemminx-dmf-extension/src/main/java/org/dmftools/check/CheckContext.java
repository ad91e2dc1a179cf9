package org.dmftools.check;

import com.google.common.base.Suppliers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.dmftools.catalog.Message;
import org.dmftools.document.Analysis;
import org.dmftools.document.DmfDocument;
import org.dmftools.grammar.GrammarValidation;
import org.dmftools.grammar.Violation;
import org.dmftools.profile.Profile;
import org.dmftools.settings.Settings;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** What a check reads, and where it reports. */
public final class CheckContext {
  private final Analysis analysis;
  private final Runnable checkCancelled;
  private final List<Draft> drafts = new ArrayList<>();
  private final TreeMap<Integer, List<Draft>> starts = new TreeMap<>();
  private final Supplier<List<Violation>> violations;

  CheckContext(Analysis analysis, Runnable checkCancelled) {
    this.analysis = analysis;
    this.checkCancelled = checkCancelled;
    XmlElement root = analysis.document().tree().root();
    violations =
        Suppliers.memoize(
            () ->
                root == null
                    ? List.of()
                    : GrammarValidation.of(root, analysis.profile(), checkCancelled));
  }

  public Analysis analysis() {
    return analysis;
  }

  public DmfDocument document() {
    return analysis.document();
  }

  public Profile profile() {
    return analysis.profile();
  }

  public Settings settings() {
    return analysis.settings();
  }

  /**
   * Reports a finding; {@code key} is a rule's code, a dot, and the name of one of its messages.
   */
  @CanIgnoreReturnValue
  public Draft report(String key, Span span, Object... arguments) {
    Draft draft = new Draft(key, span, arguments);
    drafts.add(draft);
    starts.computeIfAbsent(span.start(), unused -> new ArrayList<>(1)).add(draft);
    return draft;
  }

  /**
   * Whether an earlier check has a finding that starts in the span. This is how cascades are
   * avoided.
   */
  public boolean isReported(Span span) {
    Integer next = starts.ceilingKey(span.start());
    return next != null && next < Math.max(span.end(), span.start() + 1);
  }

  /**
   * Takes back earlier findings that the caller replaces with a better one, and says whether there
   * were any. It reads every finding, so call it once for all pages, not for each.
   */
  @CanIgnoreReturnValue
  public boolean withdraw(BiPredicate<Span, Message> superseded) {
    return drafts.removeIf(draft -> superseded.test(draft.span(), draft.message()));
  }

  /**
   * The findings so far that start where the span does, for a later check that knows a better fix.
   */
  public List<Draft> reportedAt(Span span) {
    return List.copyOf(starts.getOrDefault(span.start(), List.of()));
  }

  /** Throws {@code CancellationException} when the result is no longer wanted. */
  public void checkCancelled() {
    checkCancelled.run();
  }

  /** What breaks the grammars of the formats. */
  List<Violation> violations() {
    return violations.get();
  }

  /**
   * Hands over the findings so far. Later checks still know their places, but cannot touch them.
   */
  List<Draft> settle() {
    List<Draft> settled = List.copyOf(drafts);
    drafts.clear();
    starts.values().forEach(List::clear);
    return settled;
  }

  List<Draft> drafts() {
    return drafts;
  }
}
