package org.dmftools.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.stream.Stream;
import org.dmftools.catalog.DataFiles;
import org.dmftools.catalog.InternalFailureText;
import org.dmftools.catalog.LinkMissingText;
import org.dmftools.catalog.RuleDataException;
import org.dmftools.catalog.XmlSyntaxText;
import org.dmftools.testing.SpoiltData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RuleDataTest {

  static Stream<Arguments> standards() {
    return Families.judgedBy(DataFiles.BUNDLED).stream()
        .flatMap(
            family -> family.versions().stream().map(version -> Arguments.of(family, version)));
  }

  @ParameterizedTest
  @MethodSource("standards")
  void everythingLoadsInEveryVersion(Family family, String version) throws IOException {
    assertThat(AllTables.load(family.at(version)))
        .extracting(Table::name)
        .contains(
            "mets/main",
            "mets/page",
            "info/info",
            "dc/record",
            "alto/page",
            "mix/image",
            "premis/object",
            "premis/event",
            "premis/agent",
            "rights/copyright")
        .containsAll(family.levels().kinds().stream().map(RecordKind::table).toList());
  }

  @Test
  void aRuleHasTheClauseOfItsFamilyOrACommonOne() {
    Family family = Families.primary();

    assertThat(family.clause(LinkMissingText.rule())).isEqualTo("DMF 7.7");
    assertThat(family.clause(XmlSyntaxText.rule())).isEqualTo("XML 1.0");
    assertThat(family.clause(InternalFailureText.rule())).isEmpty();
  }

  @ParameterizedTest(name = "{0}: {2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      monograph/tables/mods/page|"use": "M"|"usage": "M"|unknown key "usage"; the keys are use,
      monograph/tables/mods/page|"use": "M"|"use": "N"|use: expected one of M, MA, R, RA, O, X, found "N"
      monograph/tables/mods/page|"use": "M"|"use": true|use: expected a text, found true
      monograph/tables/mods/page|"use": "M"|"use": "M", "use": "O"|the key "use" is there twice
      monograph/tables/mods/page|"use": "M"|use: "M"|malformed JSON at line
      monograph/tables/mods/page|"use": "M"|"repeat": "no"|repeat: expected true or false
      monograph/tables/mods/page|"use": "M"|"format": "uid"|format: expected one of uuid,
      monograph/tables/mods/page|"use": "M"|"atMost": "warn"|atMost: expected one of error,
      monograph/tables/mods/page|"dc": "type"|"dc": "typ"|dc: expected one of title,
      monograph/tables/mods/page|"rows"|"row"|unknown key "row"
      monograph/tables/mods/page|"page-types"|"pagetypes"|there is no vocabulary "pagetypes"
      monograph/tables/mods/page|"mods/record"|"mods/recrod"|at extends: there is no table "mods/recrod"
      monograph/tables/mods/page|"mods/record"|"mods/page"|extend each other in a circle
      monograph/tables/mods/page|"genre[.=page|"genre[page|is no step of a path
      monograph/tables/mods/title|"rda": {|"rad": {|at variants > rad: unknown variant; known are: aacr, rda
      monograph/tables/mods/map|"rows": {|"rows": {"tilteInfo": null,|it removes something that is not there
      monograph/tables/mods/map|"rows": {|"rows": {"tilteInfo": {"use": "M"},|at rows > tilteInfo: the path makes a new row
      common/tables/alto/page|"sameAs": "Layout|"sameAs": "Layuot|has no such row
      monograph/vocabularies/division-types|"status": "former"|"status": "old"|PIT_AUTHOR > status: expected one of current,
      monograph/vocabularies/division-types|"name"|"nmae"|at values > VOLUME: unknown key "nmae"
      monograph/vocabularies/division-types|"replacedBy": "PICT|"replacedBy": "PIC|the list has no such value
      monograph/versions/2.2|"replacedBy": "agent"|"replacedBy": "agnet"|the row has no such sibling
      monograph/versions/2.3|"flyLeaf": {|"flyLaef": {|a new value needs
      monograph/versions/2.3|"flyLeaf": {|"flyLaef": null, "flyLeaf": {|it removes something that is not there
      monograph/versions/2.3|"use": "M"|"usage": "M"|at tables > mods/page > rows > @version: unknown key
      monograph/versions/2.3|"mods/page"|"mods/pgae"|there is no table "mods/pgae"
      monograph/versions/2.3|"base": "2.2"|"base": "2.5"|at base: expected one of 1.1,
      monograph/versions/2.3|"base": "2.2"|"base": "2.3"|build on each other in a circle
      monograph/versions/2.3|"info-2.3"|"info-2.4"|there is no grammar "info-2.4"
      monograph/versions/2.3|"alto"|"atlo"|at facts: unknown key "atlo"
      monograph/versions/2.3|"2025-01"|"January 2025"|expected a month
      monograph/versions/1.4|"section.order"|"section.odrer"|there is no such rule
      monograph/versions/1.4|"off"|"of"|expected one of error, warning, info, hint, off
      monograph/clauses|"link.missing"|"link.mising"|there is no such rule
      monograph/levels|"parents": ["TITLE"]|"parents": ["TILTE"]|at levels > VOLUME > parents > 0: expected one of TITLE,
      monograph/levels|"pages": "all"|"pages": "own"|exactly one level must have "pages": "all"
      monograph/levels|"pages": "own"|"pages": "none"|the levels before the owner of the pages
      monograph/levels|"mods/map"|"mods/mpa"|there is no table "mods/mpa"
      monograph/levels|"chapter-types"|"chapters"|there is no vocabulary "chapters"
      monograph/levels|"type": "PICTURE"|"type": "CHAPTER"|another level has the div type CHAPTER
      monograph/levels|, "en": "map"|``|"en" is missing
      monograph/family|"default": "2.1"|"default": "2.7"|at default: expected one of
      monograph/family|"1.2", "1.3"|"1.3", "1.2"|oldest first
      periodical/family|"level": "TITLE"|"level": "ISSUE"|expected one of TITLE,
      periodical/family|(?i)issue|(?i(issue|no regular expression
      common/prompts|["signatura"]|"signatura"|at shelfLocator: expected a list
      common/prompts|["signatura"]|["*"]|would match every value
      """)
  void refusesASlipAndSaysWhereItIs(String file, String right, String wrong, String fault) {
    DataFiles files = SpoiltData.with(file, right, wrong);

    assertThatThrownBy(() -> loadAll(files))
        .isInstanceOf(RuleDataException.class)
        .hasMessageStartingWith("dmf/" + file + ".json")
        .hasMessageContaining(fault);
  }

  private static void loadAll(DataFiles files) throws IOException {
    Prompts.read(files);
    for (Family family : Families.judgedBy(files)) {
      family.clause(LinkMissingText.rule());
      for (String version : Lists.reverse(family.versions())) {
        AllTables.load(family.at(version));
      }
    }
  }
}
