<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<mets:mets xmlns:mets="http://www.loc.gov/METS/"
  xmlns:mods="http://www.loc.gov/mods/v3"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-6.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
  LABEL="Dějiny města Vzorova, 2009" TYPE="Monograph">
  <mets:metsHdr CREATEDATE="2023-06-05T11:00:00" LASTMODDATE="2023-06-06T14:10:00">
    <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
    <mets:agent ROLE="ARCHIVIST" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
  </mets:metsHdr>
  <mets:dmdSec ID="MODSMD_TITLE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_TITLE_0001" version="3.6">
          <mods:titleInfo>
            <mods:title>Dějiny města Vzorova</mods:title>
            <mods:subTitle>kronika místa, které nikdy nestálo</mods:subTitle>
          </mods:titleInfo>
          <mods:name type="personal" usage="primary">
            <mods:namePart type="family">Nebyl</mods:namePart>
            <mods:namePart type="given">Ctibor</mods:namePart>
            <mods:nameIdentifier>tst0000003</mods:nameIdentifier>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:genre>title</mods:genre>
          <mods:originInfo>
            <mods:place>
              <mods:placeTerm type="code" authority="marccountry">xr</mods:placeTerm>
            </mods:place>
            <mods:place>
              <mods:placeTerm type="text">Vzorov</mods:placeTerm>
            </mods:place>
            <mods:publisher>Smyšlené nakladatelství</mods:publisher>
            <mods:dateIssued>2009-2010</mods:dateIssued>
            <mods:edition>1. vyd.</mods:edition>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
            <mods:extent>2 sv. : il. ; 24 cm</mods:extent>
          </mods:physicalDescription>
          <mods:abstract>Dějiny smyšleného města od založení po současnost.</mods:abstract>
          <mods:note>Ctibor Nebyl</mods:note>
          <mods:subject authority="czenas">
            <mods:topic>dějiny měst</mods:topic>
          </mods:subject>
          <mods:classification authority="udc">94(437.3)</mods:classification>
          <mods:identifier type="uuid">d95bafc8-f2a4-427b-9cf4-bb99f4bea973</mods:identifier>
          <mods:identifier type="ccnb">cnb999000002</mods:identifier>
          <mods:identifier type="isbn">978-80-99999-20-7</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>TST 0002</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>aacr</mods:descriptionStandard>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate encoding="iso8601">2023-06-06T14:10:00</mods:recordChangeDate>
            <mods:recordIdentifier source="XXX001">tst000000002</mods:recordIdentifier>
            <mods:recordOrigin>machine generated</mods:recordOrigin>
            <mods:languageOfCataloging>
              <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
            </mods:languageOfCataloging>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_TITLE_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Dějiny města Vzorova</dc:title>
          <dc:title>kronika místa, které nikdy nestálo</dc:title>
          <dc:creator>Nebyl, Ctibor</dc:creator>
          <dc:creator>tst0000003</dc:creator>
          <dc:type>model:monograph</dc:type>
          <dc:coverage>xr</dc:coverage>
          <dc:coverage>Vzorov</dc:coverage>
          <dc:publisher>Smyšlené nakladatelství</dc:publisher>
          <dc:date>2009-2010</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:format>2 sv. : il. ; 24 cm</dc:format>
          <dc:description>Dějiny smyšleného města od založení po současnost.</dc:description>
          <dc:description>Ctibor Nebyl</dc:description>
          <dc:subject>dějiny měst</dc:subject>
          <dc:subject>94(437.3)</dc:subject>
          <dc:identifier>uuid:d95bafc8-f2a4-427b-9cf4-bb99f4bea973</dc:identifier>
          <dc:identifier>ccnb:cnb999000002</dc:identifier>
          <dc:identifier>isbn:978-80-99999-20-7</dc:identifier>
          <dc:source>XXX001</dc:source>
          <dc:source>TST 0002</dc:source>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_VOLUME_0001" version="3.6">
          <mods:titleInfo>
            <mods:title>Dějiny města Vzorova</mods:title>
            <mods:subTitle>kronika místa, které nikdy nestálo</mods:subTitle>
            <mods:partNumber>1</mods:partNumber>
            <mods:partName>Od založení do roku 1848</mods:partName>
          </mods:titleInfo>
          <mods:name type="personal" usage="primary">
            <mods:namePart type="family">Nebyl</mods:namePart>
            <mods:namePart type="given">Ctibor</mods:namePart>
            <mods:nameIdentifier>tst0000003</mods:nameIdentifier>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre>volume</mods:genre>
          <mods:genre authority="czenas">monografie</mods:genre>
          <mods:originInfo>
            <mods:place>
              <mods:placeTerm type="code" authority="marccountry">xr</mods:placeTerm>
            </mods:place>
            <mods:place>
              <mods:placeTerm type="text">Vzorov</mods:placeTerm>
            </mods:place>
            <mods:publisher>Smyšlené nakladatelství</mods:publisher>
            <mods:dateIssued>2009</mods:dateIssued>
            <mods:edition>1. vyd.</mods:edition>
            <mods:issuance>multipart monograph</mods:issuance>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
            <mods:extent>2 s.</mods:extent>
          </mods:physicalDescription>
          <mods:abstract>První díl sleduje vznik a růst smyšleného města.</mods:abstract>
          <mods:note>Obsahuje volně vložený plán</mods:note>
          <mods:subject authority="czenas">
            <mods:topic>dějiny měst</mods:topic>
          </mods:subject>
          <mods:classification authority="udc">94(437.3)</mods:classification>
          <mods:identifier type="uuid">5c6e4337-15ba-4bdd-9772-19d30e7a269f</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000002</mods:identifier>
          <mods:identifier type="ccnb">cnb999000022</mods:identifier>
          <mods:identifier type="isbn">978-80-99999-02-3</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>TST 0002/1</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>aacr</mods:descriptionStandard>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate encoding="iso8601">2023-06-06T14:10:00</mods:recordChangeDate>
            <mods:recordIdentifier source="XXX001">tst000000002</mods:recordIdentifier>
            <mods:recordOrigin>machine generated</mods:recordOrigin>
            <mods:languageOfCataloging>
              <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
            </mods:languageOfCataloging>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Dějiny města Vzorova</dc:title>
          <dc:title>kronika místa, které nikdy nestálo</dc:title>
          <dc:creator>Nebyl, Ctibor</dc:creator>
          <dc:creator>tst0000003</dc:creator>
          <dc:type>model:monographunit</dc:type>
          <dc:type>monografie</dc:type>
          <dc:coverage>xr</dc:coverage>
          <dc:coverage>Vzorov</dc:coverage>
          <dc:publisher>Smyšlené nakladatelství</dc:publisher>
          <dc:date>2009</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:format>2 s.</dc:format>
          <dc:description>1</dc:description>
          <dc:description>Od založení do roku 1848</dc:description>
          <dc:description>První díl sleduje vznik a růst smyšleného města.</dc:description>
          <dc:description>Obsahuje volně vložený plán</dc:description>
          <dc:subject>dějiny měst</dc:subject>
          <dc:subject>94(437.3)</dc:subject>
          <dc:identifier>uuid:5c6e4337-15ba-4bdd-9772-19d30e7a269f</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000002</dc:identifier>
          <dc:identifier>ccnb:cnb999000022</dc:identifier>
          <dc:identifier>isbn:978-80-99999-02-3</dc:identifier>
          <dc:source>XXX001</dc:source>
          <dc:source>TST 0002/1</dc:source>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_CHAP_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_CHAP_0001" version="3.6">
          <mods:titleInfo>
            <mods:title>Předmluva</mods:title>
            <mods:subTitle>proč tato kniha vznikla</mods:subTitle>
          </mods:titleInfo>
          <mods:name type="personal">
            <mods:namePart type="family">Nebyl</mods:namePart>
            <mods:namePart type="given">Ctibor</mods:namePart>
            <mods:nameIdentifier>tst0000003</mods:nameIdentifier>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:genre type="preface">chapter</mods:genre>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:identifier type="uuid">cf1822ff-bc68-4778-ab49-1044d5e34124</mods:identifier>
          <mods:part type="pageNumber">
            <mods:detail>
              <mods:number>III-IV</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>III</mods:start>
              <mods:end>IV</mods:end>
            </mods:extent>
          </mods:part>
          <mods:part type="pageIndex">
            <mods:detail>
              <mods:number>4-5</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>4</mods:start>
              <mods:end>5</mods:end>
            </mods:extent>
          </mods:part>
          <mods:recordInfo>
            <mods:recordContentSource>XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate encoding="iso8601">2023-06-06T14:10:00</mods:recordChangeDate>
            <mods:recordOrigin>human prepared</mods:recordOrigin>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_CHAP_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Předmluva</dc:title>
          <dc:title>proč tato kniha vznikla</dc:title>
          <dc:creator>Nebyl, Ctibor</dc:creator>
          <dc:creator>tst0000003</dc:creator>
          <dc:type>model:internalpart</dc:type>
          <dc:coverage>III</dc:coverage>
          <dc:coverage>IV</dc:coverage>
          <dc:coverage>4</dc:coverage>
          <dc:coverage>5</dc:coverage>
          <dc:language>cze</dc:language>
          <dc:format>III-IV</dc:format>
          <dc:format>4-5</dc:format>
          <dc:identifier>uuid:cf1822ff-bc68-4778-ab49-1044d5e34124</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_CHAP_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_CHAP_0002" version="3.6">
          <mods:titleInfo>
            <mods:title>Založení města</mods:title>
            <mods:subTitle>pověsti a prameny</mods:subTitle>
          </mods:titleInfo>
          <mods:name type="personal">
            <mods:namePart type="family">Nebyl</mods:namePart>
            <mods:namePart type="given">Ctibor</mods:namePart>
            <mods:nameIdentifier>tst0000003</mods:nameIdentifier>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:genre type="chapter">chapter</mods:genre>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:identifier type="uuid">4067c358-4ee2-47f8-9a94-e3e8ab73738f</mods:identifier>
          <mods:part type="pageNumber">
            <mods:detail>
              <mods:number>1-2</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>1</mods:start>
              <mods:end>2</mods:end>
            </mods:extent>
          </mods:part>
          <mods:part type="pageIndex">
            <mods:detail>
              <mods:number>6-7</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>6</mods:start>
              <mods:end>7</mods:end>
            </mods:extent>
          </mods:part>
          <mods:recordInfo>
            <mods:recordContentSource>XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate encoding="iso8601">2023-06-06T14:10:00</mods:recordChangeDate>
            <mods:recordOrigin>human prepared</mods:recordOrigin>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_CHAP_0002">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Založení města</dc:title>
          <dc:title>pověsti a prameny</dc:title>
          <dc:creator>Nebyl, Ctibor</dc:creator>
          <dc:creator>tst0000003</dc:creator>
          <dc:type>model:internalpart</dc:type>
          <dc:coverage>1</dc:coverage>
          <dc:coverage>2</dc:coverage>
          <dc:coverage>6</dc:coverage>
          <dc:coverage>7</dc:coverage>
          <dc:language>cze</dc:language>
          <dc:format>1-2</dc:format>
          <dc:format>6-7</dc:format>
          <dc:identifier>uuid:4067c358-4ee2-47f8-9a94-e3e8ab73738f</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PICT_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PICT_0001" version="3.6">
          <mods:titleInfo>
            <mods:title>Městská brána</mods:title>
            <mods:subTitle>pohled od řeky</mods:subTitle>
          </mods:titleInfo>
          <mods:name type="personal">
            <mods:namePart type="family">Vymyšlený</mods:namePart>
            <mods:namePart type="given">Bořivoj</mods:namePart>
            <mods:nameIdentifier>tst0000002</mods:nameIdentifier>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">ill</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:genre type="illustration">picture</mods:genre>
          <mods:identifier type="uuid">0925e474-9b57-4bd1-b653-f8dd9b1f282e</mods:identifier>
          <mods:recordInfo>
            <mods:recordContentSource>XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate encoding="iso8601">2023-06-06T14:10:00</mods:recordChangeDate>
            <mods:recordOrigin>human prepared</mods:recordOrigin>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PICT_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Městská brána</dc:title>
          <dc:title>pohled od řeky</dc:title>
          <dc:creator>Vymyšlený, Bořivoj</dc:creator>
          <dc:creator>tst0000002</dc:creator>
          <dc:type>model:internalpart</dc:type>
          <dc:identifier>uuid:0925e474-9b57-4bd1-b653-f8dd9b1f282e</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_SUPPL_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_SUPPL_0001" version="3.6">
          <mods:titleInfo>
            <mods:title>Dějiny města Vzorova</mods:title>
            <mods:partNumber>1</mods:partNumber>
            <mods:partName>Plán města</mods:partName>
          </mods:titleInfo>
          <mods:name type="personal">
            <mods:namePart type="family">Neskutečná</mods:namePart>
            <mods:namePart type="given">Dorota</mods:namePart>
            <mods:nameIdentifier>tst0000004</mods:nameIdentifier>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">ctg</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:typeOfResource>cartographic</mods:typeOfResource>
          <mods:genre>supplement</mods:genre>
          <mods:originInfo>
            <mods:place>
              <mods:placeTerm type="code" authority="marccountry">xr</mods:placeTerm>
            </mods:place>
            <mods:place>
              <mods:placeTerm type="text">Vzorov</mods:placeTerm>
            </mods:place>
            <mods:publisher>Smyšlené nakladatelství</mods:publisher>
            <mods:dateIssued>2008</mods:dateIssued>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
            <mods:extent>1 plán</mods:extent>
          </mods:physicalDescription>
          <mods:abstract>Plán smyšleného města s hradbami.</mods:abstract>
          <mods:note>Volně vloženo za zadní deskou</mods:note>
          <mods:subject authority="czenas">
            <mods:topic>plány měst</mods:topic>
          </mods:subject>
          <mods:classification authority="udc">912.43</mods:classification>
          <mods:identifier type="uuid">ffed9235-288b-4781-ae66-267594c9c950</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000021</mods:identifier>
          <mods:recordInfo>
            <mods:descriptionStandard>aacr</mods:descriptionStandard>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate encoding="iso8601">2023-06-06T14:10:00</mods:recordChangeDate>
            <mods:recordOrigin>human prepared</mods:recordOrigin>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_SUPPL_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Dějiny města Vzorova</dc:title>
          <dc:title>Plán města</dc:title>
          <dc:creator>Neskutečná, Dorota</dc:creator>
          <dc:creator>tst0000004</dc:creator>
          <dc:type>model:supplement</dc:type>
          <dc:coverage>xr</dc:coverage>
          <dc:coverage>Vzorov</dc:coverage>
          <dc:publisher>Smyšlené nakladatelství</dc:publisher>
          <dc:date>2008</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:format>1 plán</dc:format>
          <dc:description>1</dc:description>
          <dc:description>Plán smyšleného města s hradbami.</dc:description>
          <dc:description>Volně vloženo za zadní deskou</dc:description>
          <dc:subject>plány měst</dc:subject>
          <dc:subject>912.43</dc:subject>
          <dc:identifier>uuid:ffed9235-288b-4781-ae66-267594c9c950</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000021</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0001" version="3.6">
          <mods:identifier type="uuid">cdbd47d3-64be-4049-a372-db8f6e405d93</mods:identifier>
          <mods:part type="frontCover">
            <mods:detail type="pageNumber">
              <mods:number>[Ia]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[Ia]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>1</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="frontCover">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>[Ia]</dc:coverage>
          <dc:identifier>uuid:cdbd47d3-64be-4049-a372-db8f6e405d93</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0002" version="3.6">
          <mods:identifier type="uuid">82523e86-feac-4eb7-9c38-f519b91751da</mods:identifier>
          <mods:part type="titlePage">
            <mods:detail type="pageNumber">
              <mods:number>[I]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[I]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>2</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="titlePage">reprePage</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0002">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>[I]</dc:coverage>
          <dc:identifier>uuid:82523e86-feac-4eb7-9c38-f519b91751da</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0003">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0003" version="3.6">
          <mods:identifier type="uuid">ef8acd12-8b4f-4fc1-9f3f-57ebf30b94fa</mods:identifier>
          <mods:part type="impressum">
            <mods:detail type="pageNumber">
              <mods:number>[II]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[II]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>3</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="impressum">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0003">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>[II]</dc:coverage>
          <dc:identifier>uuid:ef8acd12-8b4f-4fc1-9f3f-57ebf30b94fa</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0004">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0004" version="3.6">
          <mods:identifier type="uuid">e6b58de7-44ab-4cce-8087-7b6f71e1f6d2</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>III</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>III</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>4</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0004">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>III</dc:coverage>
          <dc:identifier>uuid:e6b58de7-44ab-4cce-8087-7b6f71e1f6d2</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0005">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0005" version="3.6">
          <mods:identifier type="uuid">5d300cb9-0706-4045-9efc-044a09325626</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>IV</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>IV</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>5</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0005">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>IV</dc:coverage>
          <dc:identifier>uuid:5d300cb9-0706-4045-9efc-044a09325626</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0006">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0006" version="3.6">
          <mods:identifier type="uuid">e8624fab-5186-4e32-ae8d-7ee9770348a0</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>1</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>1</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>6</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0006">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>1</dc:coverage>
          <dc:identifier>uuid:e8624fab-5186-4e32-ae8d-7ee9770348a0</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0007">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0007" version="3.6">
          <mods:identifier type="uuid">e2520e33-e44c-4055-ac71-c4a66148a86f</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>2</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>2</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>7</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0007">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>2</dc:coverage>
          <dc:identifier>uuid:e2520e33-e44c-4055-ac71-c4a66148a86f</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0008">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0008" version="3.6">
          <mods:identifier type="uuid">2d6c797f-8f7d-4b78-aa1b-e9cd8697bbd0</mods:identifier>
          <mods:part type="backCover">
            <mods:detail type="pageNumber">
              <mods:number>[3]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[3]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>8</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="backCover">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0008">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>[3]</dc:coverage>
          <dc:identifier>uuid:2d6c797f-8f7d-4b78-aa1b-e9cd8697bbd0</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0009">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0009" version="3.6">
          <mods:identifier type="uuid">2d3d854e-061b-4030-bb08-c6e33c729578</mods:identifier>
          <mods:part type="map">
            <mods:detail type="pageNumber">
              <mods:number>[4]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[4]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>9</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="map">page</mods:genre>
          <mods:typeOfResource>cartographic</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0009">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>[4]</dc:coverage>
          <dc:identifier>uuid:2d3d854e-061b-4030-bb08-c6e33c729578</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0010">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0010" version="3.6">
          <mods:identifier type="uuid">829a48d4-22fe-49a2-ac70-501e533c9135</mods:identifier>
          <mods:part type="flyleaf">
            <mods:detail type="pageNumber">
              <mods:number>[5]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[5]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>10</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="flyleaf">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0010">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>[5]</dc:coverage>
          <dc:identifier>uuid:829a48d4-22fe-49a2-ac70-501e533c9135</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_tst001-000002_0001" MIMETYPE="image/jp2" SIZE="11140033" CHECKSUMTYPE="MD5" CHECKSUM="acaab39e83844b40ffa9b9f15c14bc4a" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000002_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000002_0002" MIMETYPE="image/jp2" SIZE="9762706" CHECKSUMTYPE="MD5" CHECKSUM="cbf8754472154e76e4c11ab2fec3f6b3" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000002_0002.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000002_0003" MIMETYPE="image/jp2" SIZE="10739256" CHECKSUMTYPE="MD5" CHECKSUM="e89204e2e8168561867e5e15bc01bfce" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000002_0003.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000002_0004" MIMETYPE="image/jp2" SIZE="10527798" CHECKSUMTYPE="MD5" CHECKSUM="5ca495fa5a91c89b97eeab64ca2ce6bc" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000002_0004.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000002_0005" MIMETYPE="image/jp2" SIZE="10869690" CHECKSUMTYPE="MD5" CHECKSUM="665d7435c1066932f4767f26294365b2" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000002_0005.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000002_0006" MIMETYPE="image/jp2" SIZE="10935279" CHECKSUMTYPE="MD5" CHECKSUM="7d718d733ff98ff387c56473a7a83ee0" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000002_0006.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000002_0007" MIMETYPE="image/jp2" SIZE="10170639" CHECKSUMTYPE="MD5" CHECKSUM="83f0be4e80371eb97f81375eecc1cb63" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000002_0007.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000002_0008" MIMETYPE="image/jp2" SIZE="10484465" CHECKSUMTYPE="MD5" CHECKSUM="e652c71a74667bffe202849da9643a29" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000002_0008.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000002_0009" MIMETYPE="image/jp2" SIZE="10933625" CHECKSUMTYPE="MD5" CHECKSUM="eb9ac688b9d39cca91551e8259cc60b1" SEQ="9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000002_0009.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000002_0010" MIMETYPE="image/jp2" SIZE="10914914" CHECKSUMTYPE="MD5" CHECKSUM="f0caeef038c89b38a8acb5137c9260dc" SEQ="10" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000002_0010.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_tst001-000002_0001" MIMETYPE="image/jp2" SIZE="985109" CHECKSUMTYPE="MD5" CHECKSUM="2a838af8d5c44a4eb3172062d08f1bb2" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000002_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000002_0002" MIMETYPE="image/jp2" SIZE="1061571" CHECKSUMTYPE="MD5" CHECKSUM="7ad1f45ae9500ec9c5e2486c44a4a8f6" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000002_0002.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000002_0003" MIMETYPE="image/jp2" SIZE="981150" CHECKSUMTYPE="MD5" CHECKSUM="b4c9e755cc9c3adcf515a8234da4daeb" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000002_0003.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000002_0004" MIMETYPE="image/jp2" SIZE="1117859" CHECKSUMTYPE="MD5" CHECKSUM="81e220df848b1df78feb994a81167346" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000002_0004.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000002_0005" MIMETYPE="image/jp2" SIZE="1070764" CHECKSUMTYPE="MD5" CHECKSUM="4fd5079e681b8f5896838b769da59b74" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000002_0005.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000002_0006" MIMETYPE="image/jp2" SIZE="1091608" CHECKSUMTYPE="MD5" CHECKSUM="5dd961e6830b54fa7d28f93435339774" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000002_0006.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000002_0007" MIMETYPE="image/jp2" SIZE="1079367" CHECKSUMTYPE="MD5" CHECKSUM="c8c69069134bccd3e1cf4f589f8e4ce0" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000002_0007.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000002_0008" MIMETYPE="image/jp2" SIZE="1115062" CHECKSUMTYPE="MD5" CHECKSUM="e85bfcdd0227eeb7b9d7d01f5769da05" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000002_0008.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000002_0009" MIMETYPE="image/jp2" SIZE="1113662" CHECKSUMTYPE="MD5" CHECKSUM="1b2d19a2beaa14a7ff3fe32a30ffc4ee" SEQ="9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000002_0009.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000002_0010" MIMETYPE="image/jp2" SIZE="915403" CHECKSUMTYPE="MD5" CHECKSUM="45e9dd320c855fdfa7251af0930cdbd3" SEQ="10" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000002_0010.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_tst001-000002_0001" MIMETYPE="text/xml" SIZE="49694" CHECKSUMTYPE="MD5" CHECKSUM="ea748db9e020307aaeb6db2c3a038a70" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000002_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000002_0002" MIMETYPE="text/xml" SIZE="41741" CHECKSUMTYPE="MD5" CHECKSUM="da9c025a22f1a83185b98f5fc11e60de" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000002_0002.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000002_0003" MIMETYPE="text/xml" SIZE="44355" CHECKSUMTYPE="MD5" CHECKSUM="f18e859835e1f291d322a7353ead4efe" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000002_0003.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000002_0004" MIMETYPE="text/xml" SIZE="40989" CHECKSUMTYPE="MD5" CHECKSUM="c268a20eb78ac332e5e138e26c4454b9" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000002_0004.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000002_0005" MIMETYPE="text/xml" SIZE="40522" CHECKSUMTYPE="MD5" CHECKSUM="2c0064975c3747465cc36c270e8a35b1" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000002_0005.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000002_0006" MIMETYPE="text/xml" SIZE="44087" CHECKSUMTYPE="MD5" CHECKSUM="1d7f4275153924800600571fac3a5b26" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000002_0006.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000002_0007" MIMETYPE="text/xml" SIZE="41105" CHECKSUMTYPE="MD5" CHECKSUM="eb2b5693babb7fbb0a76c196067cfdcb" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000002_0007.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000002_0008" MIMETYPE="text/xml" SIZE="40346" CHECKSUMTYPE="MD5" CHECKSUM="d037fe2e20b6a8464174e75a5f834da7" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000002_0008.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000002_0009" MIMETYPE="text/xml" SIZE="42574" CHECKSUMTYPE="MD5" CHECKSUM="b105d83e85e951862f0981aebc1b00d9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000002_0009.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000002_0010" MIMETYPE="text/xml" SIZE="40031" CHECKSUMTYPE="MD5" CHECKSUM="cb4deeec0b0c995e96e6bc4d62b47204" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000002_0010.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_tst001-000002_0001" MIMETYPE="text/plain" SIZE="1626" CHECKSUMTYPE="MD5" CHECKSUM="0112ff0f0948eccaf8877acf26c377c1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000002_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000002_0002" MIMETYPE="text/plain" SIZE="1676" CHECKSUMTYPE="MD5" CHECKSUM="be11d56ba0b4a2969d8055a9f03f2d71" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000002_0002.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000002_0003" MIMETYPE="text/plain" SIZE="1557" CHECKSUMTYPE="MD5" CHECKSUM="07e338687d1f71575653a45c49390aa5" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000002_0003.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000002_0004" MIMETYPE="text/plain" SIZE="1657" CHECKSUMTYPE="MD5" CHECKSUM="9aeb7fa0c4169b148d2f527e72daf0a5" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000002_0004.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000002_0005" MIMETYPE="text/plain" SIZE="1523" CHECKSUMTYPE="MD5" CHECKSUM="66dfe717c17313394391b6e2e6eacb0f" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000002_0005.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000002_0006" MIMETYPE="text/plain" SIZE="1818" CHECKSUMTYPE="MD5" CHECKSUM="f572df00790813e32748dd1db4917fc0" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000002_0006.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000002_0007" MIMETYPE="text/plain" SIZE="1615" CHECKSUMTYPE="MD5" CHECKSUM="50f96cd4aff9261aa92c0e6f17ec9406" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000002_0007.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000002_0008" MIMETYPE="text/plain" SIZE="1552" CHECKSUMTYPE="MD5" CHECKSUM="dff07870c9d531ae72a47403063238da" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000002_0008.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000002_0009" MIMETYPE="text/plain" SIZE="1565" CHECKSUMTYPE="MD5" CHECKSUM="649889c0c7f3860895bfa81384ae65e9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000002_0009.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000002_0010" MIMETYPE="text/plain" SIZE="1749" CHECKSUMTYPE="MD5" CHECKSUM="dfdb839424d201e653f53d6883ca1c10" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000002_0010.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_tst001-000002_0001" MIMETYPE="text/xml" SIZE="27793" CHECKSUMTYPE="MD5" CHECKSUM="f87eb8a09b27ec714307c68c425424a1" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000002_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000002_0002" MIMETYPE="text/xml" SIZE="28438" CHECKSUMTYPE="MD5" CHECKSUM="8ed5d1b7b310b730049dd332a73fa0b2" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000002_0002.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000002_0003" MIMETYPE="text/xml" SIZE="26151" CHECKSUMTYPE="MD5" CHECKSUM="0897246a40c270b00e893302aba9e7b8" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000002_0003.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000002_0004" MIMETYPE="text/xml" SIZE="26078" CHECKSUMTYPE="MD5" CHECKSUM="74115c86188b10442bb3b36f29421c40" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000002_0004.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000002_0005" MIMETYPE="text/xml" SIZE="30202" CHECKSUMTYPE="MD5" CHECKSUM="fbc46f1aea990e94821d46063b4dbf2c" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000002_0005.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000002_0006" MIMETYPE="text/xml" SIZE="30800" CHECKSUMTYPE="MD5" CHECKSUM="3f2bb31efe9934ad0809eae3ef232a32" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000002_0006.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000002_0007" MIMETYPE="text/xml" SIZE="26904" CHECKSUMTYPE="MD5" CHECKSUM="40332b0612d4050771d7b14eb6c004cc" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000002_0007.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000002_0008" MIMETYPE="text/xml" SIZE="25658" CHECKSUMTYPE="MD5" CHECKSUM="caa538a09fc9370d3a6b86a7975b54a3" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000002_0008.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000002_0009" MIMETYPE="text/xml" SIZE="30111" CHECKSUMTYPE="MD5" CHECKSUM="af3f5d7841b1256d5c1dc12fb5a1ae51" SEQ="9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000002_0009.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000002_0010" MIMETYPE="text/xml" SIZE="28465" CHECKSUMTYPE="MD5" CHECKSUM="013c3273c02c6b9586b4625b475b5109" SEQ="10" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000002_0010.xml"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
    <mets:div ID="MONOGRAPH_0001" LABEL="Dějiny města Vzorova" TYPE="MONOGRAPH" DMDID="MODSMD_TITLE_0001">
      <mets:div ID="VOLUME_0001" LABEL="Dějiny města Vzorova" TYPE="VOLUME" DMDID="MODSMD_VOLUME_0001">
        <mets:div ID="CHAPTER_0001" LABEL="Předmluva" TYPE="CHAPTER" DMDID="MODSMD_CHAP_0001" ORDER="1"/>
        <mets:div ID="CHAPTER_0002" LABEL="Založení města" TYPE="CHAPTER" DMDID="MODSMD_CHAP_0002" ORDER="2">
          <mets:div ID="PICTURE_0001" LABEL="Městská brána" TYPE="PICTURE" DMDID="MODSMD_PICT_0001" ORDER="1"/>
        </mets:div>
        <mets:div ID="SUPPL_0001" LABEL="Plán města" TYPE="SUPPLEMENT" DMDID="MODSMD_SUPPL_0001"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
    <mets:div ID="DIV_P_0000" LABEL="Dějiny města Vzorova, 2009" TYPE="Monograph" DMDID="MODSMD_VOLUME_0001">
      <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="[Ia]" TYPE="frontCover" DMDID="MODSMD_PAGE_0001">
        <mets:fptr FILEID="MC_tst001-000002_0001"/>
        <mets:fptr FILEID="UC_tst001-000002_0001"/>
        <mets:fptr FILEID="ALTO_tst001-000002_0001"/>
        <mets:fptr FILEID="TXT_tst001-000002_0001"/>
        <mets:fptr FILEID="AMD_tst001-000002_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="[I]" TYPE="titlePage" DMDID="MODSMD_PAGE_0002">
        <mets:fptr FILEID="MC_tst001-000002_0002"/>
        <mets:fptr FILEID="UC_tst001-000002_0002"/>
        <mets:fptr FILEID="ALTO_tst001-000002_0002"/>
        <mets:fptr FILEID="TXT_tst001-000002_0002"/>
        <mets:fptr FILEID="AMD_tst001-000002_0002"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0003" ORDER="3" ORDERLABEL="[II]" TYPE="impressum" DMDID="MODSMD_PAGE_0003">
        <mets:fptr FILEID="MC_tst001-000002_0003"/>
        <mets:fptr FILEID="UC_tst001-000002_0003"/>
        <mets:fptr FILEID="ALTO_tst001-000002_0003"/>
        <mets:fptr FILEID="TXT_tst001-000002_0003"/>
        <mets:fptr FILEID="AMD_tst001-000002_0003"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0004" ORDER="4" ORDERLABEL="III" TYPE="normalPage" DMDID="MODSMD_PAGE_0004">
        <mets:fptr FILEID="MC_tst001-000002_0004"/>
        <mets:fptr FILEID="UC_tst001-000002_0004"/>
        <mets:fptr FILEID="ALTO_tst001-000002_0004"/>
        <mets:fptr FILEID="TXT_tst001-000002_0004"/>
        <mets:fptr FILEID="AMD_tst001-000002_0004"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0005" ORDER="5" ORDERLABEL="IV" TYPE="normalPage" DMDID="MODSMD_PAGE_0005">
        <mets:fptr FILEID="MC_tst001-000002_0005"/>
        <mets:fptr FILEID="UC_tst001-000002_0005"/>
        <mets:fptr FILEID="ALTO_tst001-000002_0005"/>
        <mets:fptr FILEID="TXT_tst001-000002_0005"/>
        <mets:fptr FILEID="AMD_tst001-000002_0005"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0006" ORDER="6" ORDERLABEL="1" TYPE="normalPage" DMDID="MODSMD_PAGE_0006">
        <mets:fptr FILEID="MC_tst001-000002_0006"/>
        <mets:fptr FILEID="UC_tst001-000002_0006"/>
        <mets:fptr FILEID="ALTO_tst001-000002_0006"/>
        <mets:fptr FILEID="TXT_tst001-000002_0006"/>
        <mets:fptr FILEID="AMD_tst001-000002_0006"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0007" ORDER="7" ORDERLABEL="2" TYPE="normalPage" DMDID="MODSMD_PAGE_0007">
        <mets:fptr FILEID="MC_tst001-000002_0007"/>
        <mets:fptr FILEID="UC_tst001-000002_0007"/>
        <mets:fptr FILEID="ALTO_tst001-000002_0007"/>
        <mets:fptr FILEID="TXT_tst001-000002_0007"/>
        <mets:fptr FILEID="AMD_tst001-000002_0007"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0008" ORDER="8" ORDERLABEL="[3]" TYPE="backCover" DMDID="MODSMD_PAGE_0008">
        <mets:fptr FILEID="MC_tst001-000002_0008"/>
        <mets:fptr FILEID="UC_tst001-000002_0008"/>
        <mets:fptr FILEID="ALTO_tst001-000002_0008"/>
        <mets:fptr FILEID="TXT_tst001-000002_0008"/>
        <mets:fptr FILEID="AMD_tst001-000002_0008"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0009" ORDER="9" ORDERLABEL="[4]" TYPE="map" DMDID="MODSMD_PAGE_0009">
        <mets:fptr FILEID="MC_tst001-000002_0009"/>
        <mets:fptr FILEID="UC_tst001-000002_0009"/>
        <mets:fptr FILEID="ALTO_tst001-000002_0009"/>
        <mets:fptr FILEID="TXT_tst001-000002_0009"/>
        <mets:fptr FILEID="AMD_tst001-000002_0009"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0010" ORDER="10" ORDERLABEL="[5]" TYPE="flyleaf" DMDID="MODSMD_PAGE_0010">
        <mets:fptr FILEID="MC_tst001-000002_0010"/>
        <mets:fptr FILEID="UC_tst001-000002_0010"/>
        <mets:fptr FILEID="ALTO_tst001-000002_0010"/>
        <mets:fptr FILEID="TXT_tst001-000002_0010"/>
        <mets:fptr FILEID="AMD_tst001-000002_0010"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structLink>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0001"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0002"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0003"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0004"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0005"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0006"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0007"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0008"/>
    <mets:smLink xlink:from="CHAPTER_0001" xlink:to="DIV_P_PAGE_0004"/>
    <mets:smLink xlink:from="CHAPTER_0001" xlink:to="DIV_P_PAGE_0005"/>
    <mets:smLink xlink:from="CHAPTER_0002" xlink:to="DIV_P_PAGE_0006"/>
    <mets:smLink xlink:from="CHAPTER_0002" xlink:to="DIV_P_PAGE_0007"/>
    <mets:smLink xlink:from="PICTURE_0001" xlink:to="DIV_P_PAGE_0007"/>
    <mets:smLink xlink:from="SUPPL_0001" xlink:to="DIV_P_PAGE_0009"/>
    <mets:smLink xlink:from="SUPPL_0001" xlink:to="DIV_P_PAGE_0010"/>
  </mets:structLink>
</mets:mets>
