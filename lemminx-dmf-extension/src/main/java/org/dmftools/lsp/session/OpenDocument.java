package org.dmftools.lsp.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.completion.TagEnd;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Message;
import org.dmftools.check.Finding;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edit;
import org.dmftools.engine.CheckMemory;
import org.dmftools.engine.Engine;
import org.dmftools.engine.Muted;
import org.dmftools.engine.Verdict;
import org.dmftools.lsp.host.ParsedText;
import org.dmftools.report.SettingsReport;
import org.dmftools.settings.Settings;
import org.dmftools.store.PackageReader;
import org.dmftools.xml.LineIndex;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlTree;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** One version of a document in the editor, and its translation to the protocol's terms. */
public final class OpenDocument implements ParsedText {
  private static final int LONGEST_LINE = 500;

  private final String text;
  private final Client client;
  private final CheckMemory memory;
  private final String uri;
  private final int version;
  private final Analysis analysis;
  private final @Nullable PackageReader pack;
  private final @Nullable Message settingsFault;
  private volatile @Nullable Verdict verdict;

  OpenDocument(
      String uri,
      String text,
      int version,
      Analysis analysis,
      @Nullable PackageReader pack,
      @Nullable Message settingsFault,
      CheckMemory memory,
      Client client) {
    this.memory = memory;
    this.client = client;
    this.uri = uri;
    this.text = text;
    this.version = version;
    this.analysis = pack == null ? analysis : analysis.within(pack.outline());
    this.pack = pack;
    this.settingsFault = settingsFault;
  }

  @SuppressWarnings("ReferenceEquality") // Every change makes a new string.
  boolean isOf(TextDocument other) {
    return version == other.getVersion() && text == other.getText();
  }

  public String uri() {
    return uri;
  }

  @Override
  public int version() {
    return version;
  }

  public Analysis analysis() {
    return analysis;
  }

  /** The analysis with what the checks need from other files, which no other feature waits for. */
  public Analysis toCheck(Runnable checkCancelled) {
    return pack == null ? analysis : pack.surround(analysis, checkCancelled);
  }

  @Override
  public XmlTree tree() {
    return analysis.document().tree();
  }

  @Override
  public boolean isClaimed() {
    return analysis.document().kind() != DocumentKind.FOREIGN;
  }

  @Override
  public boolean followsSchemaHints() {
    return analysis.settings().useSchemaLocation();
  }

  @Override
  public boolean mayBeLong() {
    return analysis.document().mainMets() != null;
  }

  @Override
  public Optional<TextEdit> tagEnd(Position cursor) {
    int offset = offset(cursor);
    return TagEnd.at(tree(), offset)
        .map(end -> new TextEdit(range(new Span(offset, offset + end.replaced())), end.snippet()));
  }

  public String say(Message message) {
    return message.in(analysis.settings().language());
  }

  /** The findings, worked out on first use; {@code checkCancelled} throws to abandon that. */
  public List<Finding> findings(Runnable checkCancelled) {
    return verdict(checkCancelled).findings();
  }

  /**
   * The findings that stand elsewhere, and whose fixes are offered on these lines too. Editors ask
   * at every move of the cursor, so this starts no check: there are none until one has ended.
   */
  List<Finding> findingsOfferedAt(Range range) {
    Verdict known = verdict;
    int start = offset(new Position(range.getStart().getLine(), 0));
    int end = offset(new Position(range.getEnd().getLine(), Integer.MAX_VALUE / 2));
    // In a file of one long line, only the cursor itself tells the place.
    Span asked =
        end - start > LONGEST_LINE
            ? Span.at(offset(range.getStart()))
            : new Span(start, Math.max(start, end));
    return known == null
        ? List.of()
        : known.findings().stream()
            .filter(
                finding ->
                    finding.fixes().stream()
                        .flatMap(fix -> fix.alsoAt().stream())
                        .anyMatch(
                            place -> place.start() <= asked.end() && asked.start() <= place.end()))
            .toList();
  }

  /** The settings in force, and what they take from this document's findings. */
  public SettingsReport settingsReport(Runnable checkCancelled) {
    Settings settings = analysis.settings();
    return new SettingsReport(
        settings, settings.mutes() ? verdict(checkCancelled).muted() : Muted.NOTHING);
  }

  private Verdict verdict(Runnable checkCancelled) {
    // Whoever asks second waits for the first, rather than checking the book again.
    synchronized (analysis) {
      if (verdict == null) {
        Verdict own = Engine.judge(toCheck(checkCancelled), memory, checkCancelled);
        verdict =
            new Verdict(
                Stream.concat(aboutSettings(checkCancelled), own.findings().stream()).toList(),
                own.muted(),
                own.validator());
      }
      return verdict;
    }
  }

  /** Puts one finding in place of a check. */
  void refuse(Finding reason) {
    verdict = new Verdict(List.of(reason), Muted.NOTHING, Forecast.UNKNOWN);
  }

  private Stream<Finding> aboutSettings(Runnable checkCancelled) {
    return settingsFault == null || !analysis.kind().isJudged()
        ? Stream.empty()
        : Engine.check(analysis.asUnderFaultySettings(settingsFault), checkCancelled).stream();
  }

  public int offset(Position position) {
    return lines().offset(position.getLine(), position.getCharacter());
  }

  public Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  /** The edits as one undo step, valid for this version only. */
  public WorkspaceEdit workspaceEdit(List<Edit> edits) {
    return client.abilities().workspaceEdit(documentEdit(edits));
  }

  public TextDocumentEdit documentEdit(List<Edit> edits) {
    return new TextDocumentEdit(
        new VersionedTextDocumentIdentifier(uri, version),
        edits.stream()
            .sorted(Edit.IN_TEXT_ORDER)
            .map(edit -> new TextEdit(range(edit.span()), edit.replacement()))
            .toList());
  }

  private Position position(int offset) {
    return new Position(lines().line(offset), lines().column(offset));
  }

  private LineIndex lines() {
    return tree().lines();
  }
}
