package org.dmftools.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each grammar on small documents, including where it deliberately differs from the XSDs. */
class GrammarFilesTest {
  private static final Map<String, Grammar> COMPILED = new HashMap<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3.5 3.6 3.7 3.8 | <titleInfo otherType='a'><title>Kytice</title></titleInfo>
          3.5 3.6 3.7 3.8 | <extension>text <titleInfo><anything/></titleInfo></extension>
          3.5             | <subject><hierarchicalGeographic><extraterrestrialArea/></hierarchicalGeographic></subject>
          3.6 3.7 3.8     | <name><nameIdentifier>jk01</nameIdentifier></name>
          3.7 3.8         | <name><alternativeName altType='a'><namePart/></alternativeName></name>
          3.7 3.8         | <typeOfResource authority='a'>kniha</typeOfResource>
          3.7 3.8         | <originInfo><publisher authority='a'/><dateIssued calendar='a'/></originInfo>
          3.8             | <originInfo><agent><namePart>Odeon</namePart></agent></originInfo>
          3.8             | <name supplied='yes'/>
          none            | <originInfo><issuance> monographic </issuance></originInfo>
          none            | <name><etal/><namePart/></name>
          none            | <language/>
          none            | <location><url>http://</url></location>
          """)
  void modsFieldBelongsToItsVersions(String versions, String field) throws Exception {
    for (String version : new String[] {"3.5", "3.6", "3.7", "3.8"}) {
      String xml =
          "<mods xmlns='http://www.loc.gov/mods/v3' version='%s'>%s</mods>"
              .formatted(version, field);
      assertVerdict("mods-" + version, xml, versions.contains(version));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 2.1 3 4 | <String CONTENT='a' WC='0.5'/><SP/><String CONTENT='b'/><HYP CONTENT='-'/>
          2 2.1 3 4 | <String CONTENT='a'/><SP> </SP>
          2.1 3 4   | <String CONTENT='a' LANG='cs' TAGREFS='t'/><SP HEIGHT='1'/>
          3 4       | <Shape><Polygon POINTS='1,1'/></Shape><String CONTENT='a'/>
          4         | <String CONTENT='a' STYLE='strikethrough'><Glyph CONTENT='a'/></String>
          none      | <String CONTENT='a' WC='2'/>
          none      | <SP/>
          """)
  void altoLineBelongsToItsVersions(String versions, String words) throws Exception {
    for (String version : new String[] {"2", "2.1", "3", "4"}) {
      String xml =
          """
          <alto xmlns='http://www.loc.gov/standards/alto/ns-v%1$c#'><Layout>
            <Page ID='p' PHYSICAL_IMG_NR='1'><PrintSpace %2$s>
              <TextBlock ID='b' %2$s><TextLine %2$s>%3$s</TextLine></TextBlock>
            </PrintSpace></Page>
          </Layout></alto>"""
              .formatted(version.charAt(0), "HPOS='0' VPOS='0' WIDTH='9' HEIGHT='9'", words);
      assertVerdict("alto-" + version, xml, (versions + " ").contains(version + " "));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          mets | true | <structMap><div ID='a' DMDID='b c'><div ID='a'/></div></structMap>
          mets | true | <dmdSec ID='a'><mdWrap MDTYPE='DC'><xmlData><mets/></xmlData></mdWrap></dmdSec><structMap><div/></structMap>
          mets | false | <dmdSec ID='a'><mdWrap MDTYPE='DC'><xmlData/></mdWrap></dmdSec><structMap><div/></structMap>
          mets | false | <metsHdr CREATEDATE='2024-09-16T24:00:00'/><structMap><div/></structMap>
          mets | false | <structMap><div ID='1'/></structMap>
          mets | false | <structMap><div/></structMap><metsHdr/>
          oai_dc | true | <dc:title xml:lang='cs'>Kytice</dc:title><dc:date/><dc:title/>
          oai_dc | false | <dc:author/>
          premis | true | <object xsi:type='p:representation'><objectIdentifier><objectIdentifierType/><objectIdentifierValue/></objectIdentifier></object>
          premis | false | <object xsi:type='dc:representation'><objectIdentifier><objectIdentifierType/><objectIdentifierValue/></objectIdentifier></object>
          premis | false | <object xsi:type='file'><objectIdentifier><objectIdentifierType/><objectIdentifierValue/></objectIdentifier></object>
          mix | true | <BasicDigitalObjectInformation><fileSize>1</fileSize><byteOrder>big endian</byteOrder></BasicDigitalObjectInformation>
          mix | false | <BasicDigitalObjectInformation><fileSize>1 MB</fileSize></BasicDigitalObjectInformation>
          copyrightmd | true | <creator><creator.person><year.death/><name/></creator.person></creator>
          copyrightmd | false | <creator><creator.person><name/><name/></creator.person></creator>
          """)
  void contentIsJudged(String grammar, boolean valid, String content) throws Exception {
    String root =
        switch (grammar) {
          case "mets" -> "mets xmlns='http://www.loc.gov/METS/'";
          case "oai_dc" -> "dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/'";
          case "premis" -> "premis xmlns='info:lc/xmlns/premis-v2' version='2.2'";
          case "mix" -> "mix xmlns='http://www.loc.gov/mix/v20'";
          default ->
              "copyright xmlns='http://www.cdlib.org/inside/diglib/copyrightMD'"
                  + " copyright.status='pd' publication.status='published'";
        };
    String xml =
        """
        <%s xmlns:dc='http://purl.org/dc/elements/1.1/' xmlns:p='info:lc/xmlns/premis-v2'
          xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>%s</%s>"""
            .formatted(root, content, root.substring(0, root.indexOf(' ')));
    assertVerdict(grammar, xml, valid);
  }

  @ParameterizedTest
  @CsvSource({
    "1.2, isbn, MD5, true",
    "2.2, ismn, md5, true",
    "9.9, uuid, md5, true",
    "2.1, ean, md5, false",
    "2.1, isbn, sha1, false"
  })
  void infoOfAnyVersionIsJudged(String version, String identifier, String digest, boolean valid)
      throws Exception {
    String xml =
        """
        <info>
          <created>2024-09-16T14:04:33</created><metadataversion>%s</metadataversion>
          <packageid>a</packageid><mainmets>mets_a.xml</mainmets><validation version='1'/>
          <titleid type='%s'>1</titleid><creator>ABA001</creator><size>1</size>
          <itemlist itemtotal='1'><item>/mets_a.xml</item></itemlist>
          <checksum type='%s' checksum='0'>/md5_a.md5</checksum>
        </info>"""
            .formatted(version, identifier, digest);
    assertVerdict("info", xml, valid);
  }

  private static void assertVerdict(String grammar, String xml, boolean valid) throws Exception {
    if (!COMPILED.containsKey(grammar)) {
      COMPILED.put(grammar, new Grammar(grammar));
    }
    var errors = COMPILED.get(grammar).errors(xml);
    assertThat(errors.isEmpty()).as("%s says %s of %s", grammar, errors, xml).isEqualTo(valid);
    assertThat(!valid && COMPILED.get(grammar).passesQuickly(xml))
        .as("passed quickly: %s", xml)
        .isFalse();
  }
}
