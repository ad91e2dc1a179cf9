<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. Obsahuje záměrné chyby. -->
<mets:mets xmlns:mets="http://www.loc.gov/METS/"
  xmlns:mods="http://www.loc.gov/mods/v3"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-6.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
  LABEL="Rok ve smyšlené zahradě, 2019" TYPE="Monograph">
  <mets:metsHdr CREATEDATE="2023-06-05T11:00:00" LASTMODDATE="2023-06-06T14:10:00">
    <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
    <!-- Chyba: chybí atribut TYPE. -->
    <mets:agent ROLE="ARCHIVIST">
      <mets:name>XXX001</mets:name>
    </mets:agent>
  </mets:metsHdr>
  <mets:dmdSec ID="MODSMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_VOLUME_0001" version="3.6">
          <mods:titleInfo>
            <mods:title>Rok ve smyšlené zahradě</mods:title>
            <mods:subTitle>zápisky z neexistujícího sadu</mods:subTitle>
          </mods:titleInfo>
          <mods:name type="personal" usage="primary">
            <mods:namePart type="family">Smyšlená</mods:namePart>
            <mods:namePart type="given">Alena</mods:namePart>
            <mods:nameIdentifier>tst0000001</mods:nameIdentifier>
            <mods:role>
              <!-- Chyba: chybí atribut authority. -->
              <mods:roleTerm type="code">aut</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:name type="personal">
            <mods:namePart type="family">Vymyšlený</mods:namePart>
            <mods:namePart type="given">Bořivoj</mods:namePart>
            <mods:nameIdentifier>tst0000002</mods:nameIdentifier>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">ill</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre>volume</mods:genre>
          <mods:genre authority="czenas">fejetony</mods:genre>
          <mods:originInfo eventType="publication">
            <mods:place>
              <mods:placeTerm type="code" authority="marccountry">xr</mods:placeTerm>
            </mods:place>
            <mods:place>
              <mods:placeTerm type="text">Vzorov</mods:placeTerm>
            </mods:place>
            <mods:publisher>Smyšlené nakladatelství</mods:publisher>
            <mods:dateIssued>2019</mods:dateIssued>
            <mods:edition>První vydání</mods:edition>
            <!-- Chyba: chybí povinný element issuance. -->
          </mods:originInfo>
          <mods:originInfo eventType="manufacture">
            <mods:place>
              <mods:placeTerm type="text">Vzorov</mods:placeTerm>
            </mods:place>
            <mods:publisher>Neexistující tiskárna</mods:publisher>
            <mods:dateOther type="manufacture">2019</mods:dateOther>
            <mods:issuance>single unit</mods:issuance>
          </mods:originInfo>
          <mods:language>
            <!-- Chyba: ISO 639-2/B má pro češtinu kód cze. -->
            <mods:languageTerm type="code" authority="iso639-2b">ces</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
            <mods:form authority="rdamedia" type="media">bez média</mods:form>
            <mods:form authority="rdacarrier" type="carrier">svazek</mods:form>
            <mods:extent>6 stran : ilustrace ; 21 cm</mods:extent>
          </mods:physicalDescription>
          <mods:abstract>Krátké fejetony o čtyřech ročních dobách v ovocném sadu.</mods:abstract>
          <mods:note>Alena Smyšlená ; ilustroval Bořivoj Vymyšlený</mods:note>
          <mods:subject authority="czenas">
            <mods:topic>zahrady</mods:topic>
          </mods:subject>
          <mods:classification authority="udc">821.162.3-92</mods:classification>
          <mods:relatedItem type="series">
            <mods:titleInfo>
              <mods:title>Smyšlená knižnice</mods:title>
            </mods:titleInfo>
          </mods:relatedItem>
          <mods:identifier type="uuid">6513270e-269e-4d37-b2a7-4de452e6b438</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000007</mods:identifier>
          <mods:identifier type="ccnb">cnb999000007</mods:identifier>
          <!-- Chyba: ISBN má špatnou kontrolní číslici. -->
          <mods:identifier type="isbn">978-80-99999-07-9</mods:identifier>
          <!-- Zrušený identifikátor do MODS patří. -->
          <mods:identifier type="ccnb" invalid="yes">cnb999000070</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>TST 0007</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>rda</mods:descriptionStandard>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <!-- Chyba: takové datum neexistuje. -->
            <mods:recordCreationDate encoding="iso8601">2023-02-30T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate encoding="iso8601">2023-06-06T14:10:00</mods:recordChangeDate>
            <mods:recordIdentifier source="XXX001">tst000000007</mods:recordIdentifier>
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
          <dc:title>Rok ve smyšlené zahradě</dc:title>
          <dc:title>zápisky z neexistujícího sadu</dc:title>
          <dc:creator>Smyšlená, Alena</dc:creator>
          <dc:creator>tst0000001</dc:creator>
          <dc:creator>Vymyšlený, Bořivoj</dc:creator>
          <dc:creator>tst0000002</dc:creator>
          <dc:type>model:monograph</dc:type>
          <dc:type>fejetony</dc:type>
          <dc:coverage>xr</dc:coverage>
          <dc:coverage>Vzorov</dc:coverage>
          <dc:publisher>Smyšlené nakladatelství</dc:publisher>
          <dc:publisher>Neexistující tiskárna</dc:publisher>
          <dc:date>2019</dc:date>
          <dc:language>ces</dc:language>
          <dc:format>print</dc:format>
          <dc:format>bez média</dc:format>
          <dc:format>svazek</dc:format>
          <dc:format>6 stran : ilustrace ; 21 cm</dc:format>
          <dc:description>Krátké fejetony o čtyřech ročních dobách v ovocném sadu.</dc:description>
          <dc:description>Alena Smyšlená ; ilustroval Bořivoj Vymyšlený</dc:description>
          <dc:subject>zahrady</dc:subject>
          <dc:subject>821.162.3-92</dc:subject>
          <dc:identifier>uuid:6513270e-269e-4d37-b2a7-4de452e6b438</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000007</dc:identifier>
          <dc:identifier>ccnb:cnb999000007</dc:identifier>
          <dc:identifier>isbn:978-80-99999-07-9</dc:identifier>
          <!-- Chyba: zrušený identifikátor do Dublin Core nepatří. -->
          <dc:identifier>ccnb:cnb999000070</dc:identifier>
          <dc:source>XXX001</dc:source>
          <dc:source>TST 0007</dc:source>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0001" version="3.6">
          <mods:identifier type="uuid">d23f0824-128b-4f33-8c5c-7fd0a6a3a450</mods:identifier>
          <mods:part type="frontCover">
            <mods:detail type="pageNumber">
              <mods:number>[1a]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[1a]</mods:start>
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
          <dc:coverage>[1a]</dc:coverage>
          <dc:identifier>uuid:d23f0824-128b-4f33-8c5c-7fd0a6a3a450</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <!-- Chyba: číslo v ID má mít čtyři místa. -->
  <mets:dmdSec ID="MODSMD_PAGE_2">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0002" version="3.6">
          <mods:identifier type="uuid">9531985d-5d9d-49f8-9818-e811892f902b</mods:identifier>
          <mods:part type="frontEndSheet">
            <mods:detail type="pageNumber">
              <mods:number>[1b]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[1b]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>2</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="frontEndSheet">page</mods:genre>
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
          <dc:coverage>[1b]</dc:coverage>
          <dc:identifier>uuid:9531985d-5d9d-49f8-9818-e811892f902b</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0003">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0003" version="3.6">
          <mods:identifier type="uuid">36f675cc-81e7-4ef5-a8e2-5d940ed90475</mods:identifier>
          <mods:part type="titlePage">
            <mods:detail type="pageNumber">
              <mods:number>[1]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[1]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>3</mods:number>
            </mods:detail>
          </mods:part>
          <!-- Chyba: typ strany začíná malým písmenem. -->
          <mods:genre type="TitlePage">reprePage</mods:genre>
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
          <dc:coverage>[1]</dc:coverage>
          <dc:identifier>uuid:36f675cc-81e7-4ef5-a8e2-5d940ed90475</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0004">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0004" version="3.6">
          <!-- Chyba: straně chybí UUID. -->
          <mods:part type="impressum">
            <mods:detail type="pageNumber">
              <mods:number>[2]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[2]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>4</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="impressum">page</mods:genre>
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
          <dc:coverage>[2]</dc:coverage>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0005">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0005" version="3.6">
          <mods:identifier type="uuid">8d116ece-1738-47d9-bd9c-172411e20b8f</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>3</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>3</mods:start>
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
          <dc:coverage>3</dc:coverage>
          <dc:identifier>uuid:8d116ece-1738-47d9-bd9c-172411e20b8f</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0006">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0006" version="3.6">
          <mods:identifier type="uuid">90c192cf-d3ac-44af-8f21-ddb66cad4a26</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>4</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>4</mods:start>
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
          <dc:coverage>4</dc:coverage>
          <dc:identifier>uuid:90c192cf-d3ac-44af-8f21-ddb66cad4a26</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0007">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0007" version="3.6">
          <mods:identifier type="uuid">a170b338-3926-4059-b28c-105d1fb17c23</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>5</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>5</mods:start>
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
          <dc:coverage>5</dc:coverage>
          <dc:identifier>uuid:a170b338-3926-4059-b28c-105d1fb17c23</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0008">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0008" version="3.6">
          <mods:identifier type="uuid">0fd630f1-f29d-4da9-953f-48f1a09f76b5</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>6</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>6</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>8</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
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
          <dc:coverage>6</dc:coverage>
          <dc:identifier>uuid:0fd630f1-f29d-4da9-953f-48f1a09f76b5</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0009">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0009" version="3.6">
          <mods:identifier type="uuid">0cb1e29c-658c-4a14-95e6-0af593bd04cf</mods:identifier>
          <mods:part type="backEndSheet">
            <mods:detail type="pageNumber">
              <mods:number>[7]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[7]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>9</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="backEndSheet">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0009">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>[7]</dc:coverage>
          <dc:identifier>uuid:0cb1e29c-658c-4a14-95e6-0af593bd04cf</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0010">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0010" version="3.6">
          <mods:identifier type="uuid">8e81973e-0bec-47b0-b898-d190f9ebdacc</mods:identifier>
          <mods:part type="backCover">
            <mods:detail type="pageNumber">
              <mods:number>[8]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[8]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>10</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="backCover">page</mods:genre>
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
          <dc:coverage>[8]</dc:coverage>
          <dc:identifier>uuid:8e81973e-0bec-47b0-b898-d190f9ebdacc</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_tst001-000007_0001" MIMETYPE="image/jp2" SIZE="9558575" CHECKSUMTYPE="MD5" CHECKSUM="8a6a63ec24ede6a46b4cb2424a23d596" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000007_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000007_0002" MIMETYPE="image/jp2" SIZE="9494056" CHECKSUMTYPE="MD5" CHECKSUM="d0eda82f8f6d05584ef8aa3892276658" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000007_0002.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000007_0003" MIMETYPE="image/jp2" SIZE="9758021" CHECKSUMTYPE="MD5" CHECKSUM="a38fd547923a736994e3bf911a61dbe2" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000007_0003.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000007_0004" MIMETYPE="image/jp2" SIZE="9787988" CHECKSUMTYPE="MD5" CHECKSUM="b64ce4228c38fb2918f135d25f557203" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000007_0004.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000007_0005" MIMETYPE="image/jp2" SIZE="9263356" CHECKSUMTYPE="MD5" CHECKSUM="34b9b5df9e7769b10f4205b4907a70c3" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000007_0005.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000007_0006" MIMETYPE="image/jp2" SIZE="11082113" CHECKSUMTYPE="MD5" CHECKSUM="c6f877186d76b07e881ed162ae2eb154" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000007_0006.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000007_0007" MIMETYPE="image/jp2" SIZE="10317628" CHECKSUMTYPE="MD5" CHECKSUM="7403e430ec66a78795e761d17731af10" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000007_0007.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000007_0008" MIMETYPE="image/jp2" SIZE="10516586" CHECKSUMTYPE="MD5" CHECKSUM="2e05319acb5c74273f98e2774cbd87ad" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000007_0008.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000007_0009" MIMETYPE="image/jp2" SIZE="10023814" CHECKSUMTYPE="MD5" CHECKSUM="867347214cdd2055930d6eaf14f4733f" SEQ="9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000007_0009.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000007_0010" MIMETYPE="image/jp2" SIZE="11076668" CHECKSUMTYPE="MD5" CHECKSUM="72e6cc3ababced2057ee05cde00902c7" SEQ="10" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000007_0010.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_tst001-000007_0001" MIMETYPE="image/jp2" SIZE="975481" CHECKSUMTYPE="MD5" CHECKSUM="1e398f1012bd4acefaecbd389be4bcfc" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000007_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000007_0002" MIMETYPE="image/jp2" SIZE="1034200" CHECKSUMTYPE="MD5" CHECKSUM="5790f82ec1d3fcff2a3af4d46b0a18e8" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000007_0002.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000007_0003" MIMETYPE="image/jp2" SIZE="939841" CHECKSUMTYPE="MD5" CHECKSUM="0a097c976bf46c697d2caf82eeeacbe2" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000007_0003.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000007_0004" MIMETYPE="image/jp2" SIZE="1075168" CHECKSUMTYPE="MD5" CHECKSUM="92b1d3f28ede0d7ac3baea9e13deef86" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000007_0004.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000007_0005" MIMETYPE="image/jp2" SIZE="1106856" CHECKSUMTYPE="MD5" CHECKSUM="571242425051c1ccd17f9acae01f5057" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000007_0005.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000007_0006" MIMETYPE="image/jp2" SIZE="1082267" CHECKSUMTYPE="MD5" CHECKSUM="9474031b7f26144b98289fcd59a54a7b" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000007_0006.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000007_0007" MIMETYPE="image/jp2" SIZE="1108900" CHECKSUMTYPE="MD5" CHECKSUM="17f5e837d70820fe119a72d174c9df6a" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000007_0007.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000007_0008" MIMETYPE="image/jp2" SIZE="970762" CHECKSUMTYPE="MD5" CHECKSUM="10a3d6b2aa05e11ab2715945795e8229" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000007_0008.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000007_0009" MIMETYPE="image/jp2" SIZE="915904" CHECKSUMTYPE="MD5" CHECKSUM="a5aa3c814f426dcbb394fb36bb2d420f" SEQ="9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000007_0009.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000007_0010" MIMETYPE="image/jp2" SIZE="1051505" CHECKSUMTYPE="MD5" CHECKSUM="72158370d269a9a5ae658f33fe3b890b" SEQ="10" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000007_0010.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <!-- Chyba: správná hodnota je Layout. -->
    <mets:fileGrp ID="ALTOGRP" USE="layout">
      <mets:file ID="ALTO_tst001-000007_0001" MIMETYPE="text/xml" SIZE="44662" CHECKSUMTYPE="MD5" CHECKSUM="ab2cd31ee315128862c33a4fb774eb52" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000007_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000007_0002" MIMETYPE="text/xml" SIZE="45685" CHECKSUMTYPE="MD5" CHECKSUM="5affb2297631a992f0ce583505c6af07" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000007_0002.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000007_0003" MIMETYPE="text/xml" SIZE="42753" CHECKSUMTYPE="MD5" CHECKSUM="0f17a3007e62aa0a1df9fd789c653938" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000007_0003.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000007_0004" MIMETYPE="text/xml" SIZE="43575" CHECKSUMTYPE="MD5" CHECKSUM="bd0561e6211c70cf49952399c4aaeac1" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000007_0004.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000007_0005" MIMETYPE="text/xml" SIZE="44056" CHECKSUMTYPE="MD5" CHECKSUM="df1582b0eab477d26415479c65dc9f50" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000007_0005.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000007_0006" MIMETYPE="text/xml" SIZE="48134" CHECKSUMTYPE="MD5" CHECKSUM="66d2287672fdf2022a96fb1a14a0f9e7" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000007_0006.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000007_0007" MIMETYPE="text/xml" SIZE="49002" CHECKSUMTYPE="MD5" CHECKSUM="d1bc52d9230d977ee22571594720771f" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000007_0007.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000007_0008" MIMETYPE="text/xml" SIZE="47053" CHECKSUMTYPE="MD5" CHECKSUM="b4d66a3a47469a4d8cdb305fdd2e1609" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000007_0008.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000007_0009" MIMETYPE="text/xml" SIZE="46804" CHECKSUMTYPE="MD5" CHECKSUM="e25a7605aec6f0245bd86d40fc891b4a" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000007_0009.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000007_0010" MIMETYPE="text/xml" SIZE="46233" CHECKSUMTYPE="MD5" CHECKSUM="153e7c2a26a2c0bd3b1287fff52ddf5d" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000007_0010.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_tst001-000007_0001" MIMETYPE="text/plain" SIZE="1590" CHECKSUMTYPE="MD5" CHECKSUM="3bbbe9eaa8948c893b61867626bb7dbd" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000007_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000007_0002" MIMETYPE="text/plain" SIZE="1506" CHECKSUMTYPE="MD5" CHECKSUM="2eae05cf96d0cc5fd4c28c2e7c26847f" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000007_0002.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000007_0003" MIMETYPE="text/plain" SIZE="1634" CHECKSUMTYPE="MD5" CHECKSUM="6b4013ef254b0c4e010c4759482c9cbc" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000007_0003.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000007_0004" MIMETYPE="text/plain" SIZE="1773" CHECKSUMTYPE="MD5" CHECKSUM="519088f590fbbd119c1caaf75e8766ed" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000007_0004.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000007_0005" MIMETYPE="text/plain" SIZE="1564" CHECKSUMTYPE="MD5" CHECKSUM="f341e07a83f73f16dbf4a8b2b0c4312d" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000007_0005.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000007_0006" MIMETYPE="text/plain" SIZE="1816" CHECKSUMTYPE="MD5" CHECKSUM="0dd27a65bd628881ad1b72dba7abe1c2" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000007_0006.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000007_0007" MIMETYPE="text/plain" SIZE="1733" CHECKSUMTYPE="MD5" CHECKSUM="f3aed0b6c7ac1491def88334e647cb8f" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000007_0007.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000007_0008" MIMETYPE="text/plain" SIZE="1848" CHECKSUMTYPE="MD5" CHECKSUM="65e7e4236472f1a38f2c6ec8cc4169a3" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000007_0008.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000007_0009" MIMETYPE="text/plain" SIZE="1704" CHECKSUMTYPE="MD5" CHECKSUM="a260cd0b7b45145c1a81682c64e50cad" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000007_0009.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000007_0010" MIMETYPE="text/plain" SIZE="1705" CHECKSUMTYPE="MD5" CHECKSUM="fc132d0d113db17d30cbc97d0fef7928" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000007_0010.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_tst001-000007_0001" MIMETYPE="text/xml" SIZE="26710" CHECKSUMTYPE="MD5" CHECKSUM="570dc1951c2442f9298cb3a570ccec31" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000007_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000007_0002" MIMETYPE="text/xml" SIZE="29921" CHECKSUMTYPE="MD5" CHECKSUM="9118bb16000f49c81a358ca00d75985d" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000007_0002.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000007_0003" MIMETYPE="text/xml" SIZE="26239" CHECKSUMTYPE="MD5" CHECKSUM="5d158a2ff2ee4e4519f9919c895fd7b3" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000007_0003.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000007_0004" MIMETYPE="text/xml" SIZE="30027" CHECKSUMTYPE="MD5" CHECKSUM="353c631cdfd43f371200339d068739fa" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000007_0004.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000007_0005" MIMETYPE="text/xml" SIZE="30030" CHECKSUMTYPE="MD5" CHECKSUM="4093f6dea268aa872607679d6050914a" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000007_0005.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000007_0006" MIMETYPE="text/xml" SIZE="27845" CHECKSUMTYPE="MD5" CHECKSUM="1f7296ab7961fd925d39d0a89a2ef80f" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000007_0006.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000007_0007" MIMETYPE="text/xml" SIZE="25944" CHECKSUMTYPE="MD5" CHECKSUM="fa529ba3fe3bfada7cf20724d953ee26" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000007_0007.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000007_0008" MIMETYPE="text/xml" SIZE="28817" CHECKSUMTYPE="MD5" CHECKSUM="15fc899e4fd58dbe7bdc968b7afb2c68" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000007_0008.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000007_0009" MIMETYPE="text/xml" SIZE="26180" CHECKSUMTYPE="MD5" CHECKSUM="bd87a86557b6fb7ebfeaa1551a28f7b3" SEQ="9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000007_0009.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000007_0010" MIMETYPE="text/xml" SIZE="27168" CHECKSUMTYPE="MD5" CHECKSUM="29540a6eb12aa1f6d42fddbb7a86f7a2" SEQ="10" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000007_0010.xml"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
    <mets:div ID="MONOGRAPH_0001" LABEL="Rok ve smyšlené zahradě" TYPE="MONOGRAPH">
      <mets:div ID="VOLUME_0001" LABEL="Rok ve smyšlené zahradě" TYPE="VOLUME" DMDID="MODSMD_VOLUME_0001"/>
    </mets:div>
  </mets:structMap>
  <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
    <mets:div ID="DIV_P_0000" LABEL="Rok ve smyšlené zahradě, 2019" TYPE="Monograph" DMDID="MODSMD_VOLUME_0001">
      <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="[1a]" TYPE="frontCover" DMDID="MODSMD_PAGE_0001">
        <mets:fptr FILEID="MC_tst001-000007_0001"/>
        <mets:fptr FILEID="UC_tst001-000007_0001"/>
        <mets:fptr FILEID="ALTO_tst001-000007_0001"/>
        <mets:fptr FILEID="TXT_tst001-000007_0001"/>
        <mets:fptr FILEID="AMD_tst001-000007_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="[1b]" TYPE="frontEndSheet" DMDID="MODSMD_PAGE_2">
        <mets:fptr FILEID="MC_tst001-000007_0002"/>
        <mets:fptr FILEID="UC_tst001-000007_0002"/>
        <mets:fptr FILEID="ALTO_tst001-000007_0002"/>
        <mets:fptr FILEID="TXT_tst001-000007_0002"/>
        <mets:fptr FILEID="AMD_tst001-000007_0002"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0003" ORDER="3" ORDERLABEL="[1]" TYPE="titlePage" DMDID="MODSMD_PAGE_0003">
        <mets:fptr FILEID="MC_tst001-000007_0003"/>
        <mets:fptr FILEID="UC_tst001-000007_0003"/>
        <mets:fptr FILEID="ALTO_tst001-000007_0003"/>
        <mets:fptr FILEID="TXT_tst001-000007_0003"/>
        <mets:fptr FILEID="AMD_tst001-000007_0003"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0004" ORDER="4" ORDERLABEL="[2]" TYPE="impressum" DMDID="MODSMD_PAGE_0004">
        <mets:fptr FILEID="MC_tst001-000007_0004"/>
        <mets:fptr FILEID="UC_tst001-000007_0004"/>
        <mets:fptr FILEID="ALTO_tst001-000007_0004"/>
        <mets:fptr FILEID="TXT_tst001-000007_0004"/>
        <mets:fptr FILEID="AMD_tst001-000007_0004"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0005" ORDER="5" ORDERLABEL="3" TYPE="normalPage" DMDID="MODSMD_PAGE_0005">
        <mets:fptr FILEID="MC_tst001-000007_0005"/>
        <mets:fptr FILEID="UC_tst001-000007_0005"/>
        <mets:fptr FILEID="ALTO_tst001-000007_0005"/>
        <!-- Chyba: chybí odkaz na textový soubor strany. -->
        <mets:fptr FILEID="AMD_tst001-000007_0005"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0006" ORDER="6" ORDERLABEL="4" TYPE="normalPage" DMDID="MODSMD_PAGE_0006">
        <mets:fptr FILEID="MC_tst001-000007_0006"/>
        <mets:fptr FILEID="UC_tst001-000007_0006"/>
        <mets:fptr FILEID="ALTO_tst001-000007_0006"/>
        <mets:fptr FILEID="TXT_tst001-000007_0006"/>
        <mets:fptr FILEID="AMD_tst001-000007_0006"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0007" ORDER="7" ORDERLABEL="5" TYPE="normalPage" DMDID="MODSMD_PAGE_0007">
        <mets:fptr FILEID="MC_tst001-000007_0007"/>
        <mets:fptr FILEID="UC_tst001-000007_0007"/>
        <mets:fptr FILEID="ALTO_tst001-000007_0007"/>
        <mets:fptr FILEID="TXT_tst001-000007_0007"/>
        <mets:fptr FILEID="AMD_tst001-000007_0007"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0008" ORDER="8" ORDERLABEL="6" TYPE="normalPage" DMDID="MODSMD_PAGE_0008">
        <mets:fptr FILEID="MC_tst001-000007_0008"/>
        <mets:fptr FILEID="UC_tst001-000007_0008"/>
        <mets:fptr FILEID="ALTO_tst001-000007_0008"/>
        <mets:fptr FILEID="TXT_tst001-000007_0008"/>
        <mets:fptr FILEID="AMD_tst001-000007_0008"/>
      </mets:div>
      <!-- Chyba: záznam MODS této strany uvádí typ backEndSheet. -->
      <mets:div ID="DIV_P_PAGE_0009" ORDER="9" ORDERLABEL="[7]" TYPE="normalPage" DMDID="MODSMD_PAGE_0009">
        <mets:fptr FILEID="MC_tst001-000007_0009"/>
        <mets:fptr FILEID="UC_tst001-000007_0009"/>
        <mets:fptr FILEID="ALTO_tst001-000007_0009"/>
        <mets:fptr FILEID="TXT_tst001-000007_0009"/>
        <mets:fptr FILEID="AMD_tst001-000007_0009"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0010" ORDER="10" ORDERLABEL="[8]" TYPE="backCover" DMDID="MODSMD_PAGE_0010">
        <mets:fptr FILEID="MC_tst001-000007_0010"/>
        <mets:fptr FILEID="UC_tst001-000007_0010"/>
        <mets:fptr FILEID="ALTO_tst001-000007_0010"/>
        <mets:fptr FILEID="TXT_tst001-000007_0010"/>
        <mets:fptr FILEID="AMD_tst001-000007_0010"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structLink>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0001"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0002"/>
    <!-- Chyba: odkaz vychází z neexistujícího ID. -->
    <mets:smLink xlink:from="VOLUME_001" xlink:to="DIV_P_PAGE_0003"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0004"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0005"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0006"/>
    <!-- Chyba: chybí vazba svazku na DIV_P_PAGE_0007. -->
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0008"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0009"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0010"/>
  </mets:structLink>
</mets:mets>
