package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionIT {
  @AutoClose private static Editor editor;

  @BeforeAll
  static void start() throws IOException {
    editor = new Editor("{}");
  }

  /** Without schema hints LemMinX offers the names of siblings by itself. */
  private static Doc book() {
    return Samples.book().replaceMatch("\\s+xsi:schemaLocation=\"[^\"]*\"", "");
  }

  private static List<CompletionItem> complete(Doc doc, String before) {
    TextDocumentIdentifier document = editor.open(doc.text());
    return Editor.await(
            editor
                .server()
                .getTextDocumentService()
                .completion(new CompletionParams(document, editor.after(document, before))))
        .getRight()
        .getItems();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<", "<mods:ti"})
  void eachElementIsOfferedOnceWithCzechDocumentation(String typed) {
    String before = "</mods:titleInfo>\n  " + typed;
    List<CompletionItem> items = complete(book().replace("</mods:titleInfo>", before), before);
    assertThat(items)
        .extracting(CompletionItem::getLabel)
        .doesNotHaveDuplicates()
        .doesNotContain("mods:recordInfo");
    assertThat(items)
        .filteredOn(item -> item.getLabel().equals("mods:titleInfo"))
        .singleElement()
        .satisfies(
            item -> {
              assertThat(item.getInsertTextFormat()).isEqualTo(InsertTextFormat.Snippet);
              assertThat(item.getTextEdit().getLeft().getNewText())
                  .contains("<mods:title>${1}</mods:title>");
              assertThat(item.getFilterText()).startsWith(typed);
              assertThat(item.getDocumentation().getRight().getValue()).contains("povinné (M)");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '<mods:name '             | authority
      <mods:name type="         | corporate
      authority="iso639-2b">    | ger
      xlink:to="                | DIV_P_PAGE_0002
      """)
  void attributesAndValuesAreOffered(String before, String label) {
    assertThat(complete(book(), before))
        .extracting(CompletionItem::getLabel)
        .containsOnlyOnce(label);
  }

  @Test
  void aValueIsOfferedAfterAnUnclosedQuote() {
    assertThat(
            complete(
                book().replace("<mods:name type=\"personal\"", "<mods:name type=\""),
                "<mods:name type=\""))
        .extracting(CompletionItem::getLabel)
        .contains("personal");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<mods:titleInfo><",
        "<mods:titleInfo><mods:title/><",
        "<mods:titleInfo><mods:title/>"
      })
  void anElementIsOfferedRightBeforeAnEndTag(String before) {
    Doc doc = book().replaceMatch("<mods:titleInfo>.*?(?=</mods:titleInfo>)", before);
    assertThat(complete(doc, before))
        .extracting(CompletionItem::getLabel)
        .contains("mods:subTitle");
  }

  @Test
  void anEmptyFileIsOfferedANewMets() {
    assertThat(complete(Doc.of(""), ""))
        .extracting(CompletionItem::getLabel)
        .containsOnlyOnce("Nový hlavní METS (RDA)");
  }

  @Test
  void aRecordSnippetBringsItsDivAndLink() {
    assertThat(complete(book(), "</mets:metsHdr>\n"))
        .filteredOn(item -> item.getLabel().endsWith("kapitola"))
        .singleElement()
        .satisfies(item -> assertThat(item.getAdditionalTextEdits()).hasSize(2));
  }

  @Test
  void otherXmlKeepsLemminxsOwnItems() {
    assertThat(complete(Doc.of("<a>\n<b/>\n<\n</a>"), "<b/>\n<"))
        .extracting(CompletionItem::getLabel)
        .contains("b");
  }
}
