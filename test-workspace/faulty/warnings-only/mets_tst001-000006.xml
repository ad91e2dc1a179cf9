<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. Obsahuje tři záměrné nedostatky. -->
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
    <mets:agent ROLE="ARCHIVIST" TYPE="ORGANIZATION">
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
              <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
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
            <mods:issuance>single unit</mods:issuance>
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
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
            <mods:form authority="rdamedia" type="media">bez média</mods:form>
            <mods:form authority="rdacarrier" type="carrier">svazek</mods:form>
            <mods:extent>14 stran : ilustrace ; 21 cm</mods:extent>
          </mods:physicalDescription>
          <mods:abstract>Krátké fejetony o čtyřech ročních dobách v ovocném sadu.</mods:abstract>
          <mods:note>Alena Smyšlená ; ilustroval Bořivoj Vymyšlený</mods:note>
          <!-- Varování: prázdná poznámka. -->
          <mods:note type="statement of responsibility"/>
          <mods:subject authority="czenas">
            <mods:topic>zahrady</mods:topic>
          </mods:subject>
          <mods:classification authority="udc">821.162.3-92</mods:classification>
          <mods:relatedItem type="series">
            <mods:titleInfo>
              <mods:title>Smyšlená knižnice</mods:title>
            </mods:titleInfo>
          </mods:relatedItem>
          <mods:identifier type="uuid">14a03569-d26b-4496-92e5-dfe8cb1855fe</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000006</mods:identifier>
          <mods:identifier type="ccnb">cnb999000006</mods:identifier>
          <mods:identifier type="isbn">978-80-99999-06-1</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>TST 0006</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>rda</mods:descriptionStandard>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate encoding="iso8601">2023-06-06T14:10:00</mods:recordChangeDate>
            <mods:recordIdentifier source="XXX001">tst000000006</mods:recordIdentifier>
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
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:format>bez média</dc:format>
          <dc:format>svazek</dc:format>
          <dc:format>14 stran : ilustrace ; 21 cm</dc:format>
          <dc:description>Krátké fejetony o čtyřech ročních dobách v ovocném sadu.</dc:description>
          <dc:description>Alena Smyšlená ; ilustroval Bořivoj Vymyšlený</dc:description>
          <dc:subject>zahrady</dc:subject>
          <dc:subject>821.162.3-92</dc:subject>
          <dc:identifier>uuid:14a03569-d26b-4496-92e5-dfe8cb1855fe</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000006</dc:identifier>
          <dc:identifier>ccnb:cnb999000006</dc:identifier>
          <dc:identifier>isbn:978-80-99999-06-1</dc:identifier>
          <dc:source>XXX001</dc:source>
          <dc:source>TST 0006</dc:source>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0001" version="3.6">
          <mods:identifier type="uuid">096d3737-42f9-4039-8320-a4737c2b3abe</mods:identifier>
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
          <dc:identifier>uuid:096d3737-42f9-4039-8320-a4737c2b3abe</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0002" version="3.6">
          <mods:identifier type="uuid">9623d7cf-a9ae-4a34-a544-99c7001d9a88</mods:identifier>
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
          <dc:identifier>uuid:9623d7cf-a9ae-4a34-a544-99c7001d9a88</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0003">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0003" version="3.6">
          <mods:identifier type="uuid">bc1e3ac1-c27d-44ec-b72c-2c2678629522</mods:identifier>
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
          <mods:genre type="titlePage">reprePage</mods:genre>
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
          <dc:identifier>uuid:bc1e3ac1-c27d-44ec-b72c-2c2678629522</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0004">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0004" version="3.6">
          <mods:identifier type="uuid">059a91e1-c527-4279-91c3-42505f877031</mods:identifier>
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
          <dc:identifier>uuid:059a91e1-c527-4279-91c3-42505f877031</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0005">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0005" version="3.6">
          <mods:identifier type="uuid">32b7228f-cd4a-4557-bd24-b39645cf8aa4</mods:identifier>
          <mods:part type="normalPage">
            <!-- Varování: starší zápis hodnoty pageNumber. -->
            <mods:detail type="page number">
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
          <dc:identifier>uuid:32b7228f-cd4a-4557-bd24-b39645cf8aa4</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0006">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0006" version="3.6">
          <mods:identifier type="uuid">e91b4ad1-69fc-4360-9f5c-a32ebad5ccc2</mods:identifier>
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
          <dc:identifier>uuid:e91b4ad1-69fc-4360-9f5c-a32ebad5ccc2</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0007">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0007" version="3.6">
          <mods:identifier type="uuid">181e290a-ae9a-4169-8a0c-510089ce5ef7</mods:identifier>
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
          <dc:identifier>uuid:181e290a-ae9a-4169-8a0c-510089ce5ef7</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0008">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0008" version="3.6">
          <mods:identifier type="uuid">b313fc7e-8db9-492c-903c-2ac9316774fe</mods:identifier>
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
          <dc:identifier>uuid:b313fc7e-8db9-492c-903c-2ac9316774fe</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0009">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0009" version="3.6">
          <mods:identifier type="uuid">a9b3d1a2-43f9-400c-ba98-666ace1c9c17</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>7</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>7</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>9</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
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
          <dc:coverage>7</dc:coverage>
          <dc:identifier>uuid:a9b3d1a2-43f9-400c-ba98-666ace1c9c17</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0010">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0010" version="3.6">
          <mods:identifier type="uuid">168e5087-af89-4f5b-9c2c-0ac2cda95957</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>8</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>8</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>10</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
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
          <dc:coverage>8</dc:coverage>
          <dc:identifier>uuid:168e5087-af89-4f5b-9c2c-0ac2cda95957</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0011">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0011" version="3.6">
          <mods:identifier type="uuid">fd802060-55e8-43eb-acb9-185ed822e2f9</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>9</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>9</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>11</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0011">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>9</dc:coverage>
          <dc:identifier>uuid:fd802060-55e8-43eb-acb9-185ed822e2f9</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0012">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0012" version="3.6">
          <mods:identifier type="uuid">68f22599-ccdf-440b-9cb5-3ec017d7ab26</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>10</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>10</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>12</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0012">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>10</dc:coverage>
          <dc:identifier>uuid:68f22599-ccdf-440b-9cb5-3ec017d7ab26</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0013">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0013" version="3.6">
          <mods:identifier type="uuid">b31a5bf3-71f9-40cf-801f-e4fcce06294d</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>11</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>11</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>13</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0013">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>11</dc:coverage>
          <dc:identifier>uuid:b31a5bf3-71f9-40cf-801f-e4fcce06294d</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0014">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0014" version="3.6">
          <mods:identifier type="uuid">b3642b19-3279-4637-816c-f5c51801fd9a</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>12</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>12</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>14</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0014">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>12</dc:coverage>
          <dc:identifier>uuid:b3642b19-3279-4637-816c-f5c51801fd9a</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0015">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0015" version="3.6">
          <mods:identifier type="uuid">18f918e2-4a8b-4188-8be1-9514a28a0aaa</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>31</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>31</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>15</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0015">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>31</dc:coverage>
          <dc:identifier>uuid:18f918e2-4a8b-4188-8be1-9514a28a0aaa</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0016">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0016" version="3.6">
          <mods:identifier type="uuid">e71b8703-96ac-428f-8bb1-e330f38d2e64</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>14</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>14</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>16</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0016">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>14</dc:coverage>
          <dc:identifier>uuid:e71b8703-96ac-428f-8bb1-e330f38d2e64</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0017">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0017" version="3.6">
          <mods:identifier type="uuid">e9a51fb2-a7c8-4e4b-93f1-8766336c7fcd</mods:identifier>
          <mods:part type="backEndSheet">
            <mods:detail type="pageNumber">
              <mods:number>[15]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[15]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>17</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="backEndSheet">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0017">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>[15]</dc:coverage>
          <dc:identifier>uuid:e9a51fb2-a7c8-4e4b-93f1-8766336c7fcd</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0018">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0018" version="3.6">
          <mods:identifier type="uuid">d52d5759-eec7-4db5-bc98-81b15c41d5c5</mods:identifier>
          <mods:part type="backCover">
            <mods:detail type="pageNumber">
              <mods:number>[16]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[16]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>18</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="backCover">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0018">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>[16]</dc:coverage>
          <dc:identifier>uuid:d52d5759-eec7-4db5-bc98-81b15c41d5c5</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_tst001-000006_0001" MIMETYPE="image/jp2" SIZE="9812533" CHECKSUMTYPE="MD5" CHECKSUM="f8540d95a502a86a936d0e1e83c02da8" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0002" MIMETYPE="image/jp2" SIZE="11112631" CHECKSUMTYPE="MD5" CHECKSUM="a22ba4d70746a9baea9238ebf9f3b65b" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0002.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0003" MIMETYPE="image/jp2" SIZE="10515722" CHECKSUMTYPE="MD5" CHECKSUM="4de8344e6e0012819a0c1b763eb17c27" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0003.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0004" MIMETYPE="image/jp2" SIZE="10498958" CHECKSUMTYPE="MD5" CHECKSUM="800a4c9416f5c1ee1e9d19e796d2f9e0" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0004.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0005" MIMETYPE="image/jp2" SIZE="11203113" CHECKSUMTYPE="MD5" CHECKSUM="a9a967c19bb38b9c1de8340532f9e2b0" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0005.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0006" MIMETYPE="image/jp2" SIZE="10123589" CHECKSUMTYPE="MD5" CHECKSUM="613b030a323bbeafb8109a544ff1a001" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0006.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0007" MIMETYPE="image/jp2" SIZE="11028970" CHECKSUMTYPE="MD5" CHECKSUM="35bb0a8598eb7bce235ae280390567c2" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0007.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0008" MIMETYPE="image/jp2" SIZE="11190016" CHECKSUMTYPE="MD5" CHECKSUM="2b4cf14cc72ec6f03051b3900334b01b" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0008.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0009" MIMETYPE="image/jp2" SIZE="9071549" CHECKSUMTYPE="MD5" CHECKSUM="e7893d2b8ec86d6c5539b994a5e27d6e" SEQ="9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0009.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0010" MIMETYPE="image/jp2" SIZE="10283979" CHECKSUMTYPE="MD5" CHECKSUM="63a05b058701f8ad609d99cc5fe7e49d" SEQ="10" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0010.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0011" MIMETYPE="image/jp2" SIZE="10212779" CHECKSUMTYPE="MD5" CHECKSUM="7d1f3b5cfff80b3badc1383d20783d88" SEQ="11" CREATED="2023-06-05T10:11:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0011.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0012" MIMETYPE="image/jp2" SIZE="9225746" CHECKSUMTYPE="MD5" CHECKSUM="bf0e5eee980bcb4c6c426e402f730730" SEQ="12" CREATED="2023-06-05T10:12:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0012.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0013" MIMETYPE="image/jp2" SIZE="10668344" CHECKSUMTYPE="MD5" CHECKSUM="3eccb44d70f5fafefb2114c018923f65" SEQ="13" CREATED="2023-06-05T10:13:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0013.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0014" MIMETYPE="image/jp2" SIZE="9373532" CHECKSUMTYPE="MD5" CHECKSUM="ded773c7ab9359239a6a1942e46af459" SEQ="14" CREATED="2023-06-05T10:14:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0014.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0015" MIMETYPE="image/jp2" SIZE="10871131" CHECKSUMTYPE="MD5" CHECKSUM="6148e544d4cd6c70c8ae360c727b5109" SEQ="15" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0015.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0016" MIMETYPE="image/jp2" SIZE="9320741" CHECKSUMTYPE="MD5" CHECKSUM="4dafab5e788edb0f6d29e99b844593c9" SEQ="16" CREATED="2023-06-05T10:16:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0016.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0017" MIMETYPE="image/jp2" SIZE="10715737" CHECKSUMTYPE="MD5" CHECKSUM="bf1baa5e3130708515ff90eef0d35d22" SEQ="17" CREATED="2023-06-05T10:17:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0017.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000006_0018" MIMETYPE="image/jp2" SIZE="10114928" CHECKSUMTYPE="MD5" CHECKSUM="c8b62470b8fe1ac77cd78c3c738c3585" SEQ="18" CREATED="2023-06-05T10:18:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000006_0018.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_tst001-000006_0001" MIMETYPE="image/jp2" SIZE="945122" CHECKSUMTYPE="MD5" CHECKSUM="1f9d639689b695fe05997e1804bf193f" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0002" MIMETYPE="image/jp2" SIZE="965834" CHECKSUMTYPE="MD5" CHECKSUM="3003df0b5c6db724cd4153e496e3f022" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0002.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0003" MIMETYPE="image/jp2" SIZE="967190" CHECKSUMTYPE="MD5" CHECKSUM="ed77010d5456305a7397aed480b35782" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0003.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0004" MIMETYPE="image/jp2" SIZE="1035495" CHECKSUMTYPE="MD5" CHECKSUM="ed4b4741691b3874fb4798cb41382c8a" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0004.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0005" MIMETYPE="image/jp2" SIZE="1010557" CHECKSUMTYPE="MD5" CHECKSUM="9a3c796744978d497c43799c9cb7a471" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0005.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0006" MIMETYPE="image/jp2" SIZE="1024442" CHECKSUMTYPE="MD5" CHECKSUM="24663cbd7df5294e7a8187f7a8027601" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0006.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0007" MIMETYPE="image/jp2" SIZE="1089077" CHECKSUMTYPE="MD5" CHECKSUM="a26c89324e409ece7f2479db60a267d1" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0007.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0008" MIMETYPE="image/jp2" SIZE="1110958" CHECKSUMTYPE="MD5" CHECKSUM="a8c428df5dd1702a52c9b40d779e6e65" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0008.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0009" MIMETYPE="image/jp2" SIZE="942737" CHECKSUMTYPE="MD5" CHECKSUM="9e93cd33ec4edd58e9c0cef4f884203f" SEQ="9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0009.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0010" MIMETYPE="image/jp2" SIZE="998577" CHECKSUMTYPE="MD5" CHECKSUM="51f2ed16440bbbab9a604476b1c7a097" SEQ="10" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0010.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0011" MIMETYPE="image/jp2" SIZE="1069370" CHECKSUMTYPE="MD5" CHECKSUM="bab3c63e7ced7c4cf99a8ee465f5c7f8" SEQ="11" CREATED="2023-06-05T10:11:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0011.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0012" MIMETYPE="image/jp2" SIZE="1107995" CHECKSUMTYPE="MD5" CHECKSUM="4a7132bed3e3800fefc5d3fa287ef499" SEQ="12" CREATED="2023-06-05T10:12:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0012.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0013" MIMETYPE="image/jp2" SIZE="1046763" CHECKSUMTYPE="MD5" CHECKSUM="f6f3b2277309143f9fb04eb00195d1ac" SEQ="13" CREATED="2023-06-05T10:13:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0013.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0014" MIMETYPE="image/jp2" SIZE="914969" CHECKSUMTYPE="MD5" CHECKSUM="c608df619c2670ec07b576982ebd722e" SEQ="14" CREATED="2023-06-05T10:14:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0014.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0015" MIMETYPE="image/jp2" SIZE="1049361" CHECKSUMTYPE="MD5" CHECKSUM="5ef38747b7f01652ae9dd97b1cb550c1" SEQ="15" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0015.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0016" MIMETYPE="image/jp2" SIZE="994899" CHECKSUMTYPE="MD5" CHECKSUM="da7e6d7e7f58463cf03da257fb8bf2cb" SEQ="16" CREATED="2023-06-05T10:16:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0016.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0017" MIMETYPE="image/jp2" SIZE="1054599" CHECKSUMTYPE="MD5" CHECKSUM="2785fe3331504eb7eb55846d0ff13e83" SEQ="17" CREATED="2023-06-05T10:17:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0017.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000006_0018" MIMETYPE="image/jp2" SIZE="970583" CHECKSUMTYPE="MD5" CHECKSUM="ce6415a36c0f819e03cb7b779d09e88b" SEQ="18" CREATED="2023-06-05T10:18:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000006_0018.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_tst001-000006_0001" MIMETYPE="text/xml" SIZE="48599" CHECKSUMTYPE="MD5" CHECKSUM="3b68b7307809c5e01368e4a97ddfa8ef" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0002" MIMETYPE="text/xml" SIZE="41640" CHECKSUMTYPE="MD5" CHECKSUM="251c022ff6432cb95caa327d5ef42f25" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0002.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0003" MIMETYPE="text/xml" SIZE="43987" CHECKSUMTYPE="MD5" CHECKSUM="09a56b0124ef4a73517dca2c9b48d67b" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0003.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0004" MIMETYPE="text/xml" SIZE="41594" CHECKSUMTYPE="MD5" CHECKSUM="a544161e0b967fe21afd8e86b6c4787a" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0004.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0005" MIMETYPE="text/xml" SIZE="47829" CHECKSUMTYPE="MD5" CHECKSUM="11a9dbe8e64b3ab6b95e481e767460e5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0005.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0006" MIMETYPE="text/xml" SIZE="40505" CHECKSUMTYPE="MD5" CHECKSUM="9ddaa1c52083817d8d2a5349b38d03cc" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0006.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0007" MIMETYPE="text/xml" SIZE="41368" CHECKSUMTYPE="MD5" CHECKSUM="e95166e9a194e4b09e3d39b2293b228e" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0007.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0008" MIMETYPE="text/xml" SIZE="44344" CHECKSUMTYPE="MD5" CHECKSUM="a77ed5fce4aef511d6a1fd17e860f448" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0008.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0009" MIMETYPE="text/xml" SIZE="47405" CHECKSUMTYPE="MD5" CHECKSUM="ca94c3e605314446b19ce70a7febd81f" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0009.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0010" MIMETYPE="text/xml" SIZE="42245" CHECKSUMTYPE="MD5" CHECKSUM="e8a56f253054ce6af182c839d178c525" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0010.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0011" MIMETYPE="text/xml" SIZE="47223" CHECKSUMTYPE="MD5" CHECKSUM="7273bf5c7081b38ec74ba5747aaa7912" CREATED="2023-06-05T10:11:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0011.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0012" MIMETYPE="text/xml" SIZE="49151" CHECKSUMTYPE="MD5" CHECKSUM="944e43e2b66503047a38f8c646c29d09" CREATED="2023-06-05T10:12:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0012.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0013" MIMETYPE="text/xml" SIZE="41043" CHECKSUMTYPE="MD5" CHECKSUM="fa633fc94ab0d0dfccd9d36bd4d8677a" CREATED="2023-06-05T10:13:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0013.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0014" MIMETYPE="text/xml" SIZE="45954" CHECKSUMTYPE="MD5" CHECKSUM="08ab95c1f08e4d865c32415f493bed71" CREATED="2023-06-05T10:14:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0014.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0015" MIMETYPE="text/xml" SIZE="41371" CHECKSUMTYPE="MD5" CHECKSUM="47a17de44699c5d4dbab0d36809da3d2" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0015.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0016" MIMETYPE="text/xml" SIZE="44491" CHECKSUMTYPE="MD5" CHECKSUM="71b93e3a6e4223c1791d15a8f75a3b0e" CREATED="2023-06-05T10:16:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0016.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0017" MIMETYPE="text/xml" SIZE="46085" CHECKSUMTYPE="MD5" CHECKSUM="3fe4336615ecba5ab6ba8799082b755b" CREATED="2023-06-05T10:17:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0017.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000006_0018" MIMETYPE="text/xml" SIZE="49906" CHECKSUMTYPE="MD5" CHECKSUM="bed70cf5891699f73d0b28d5a3797f28" CREATED="2023-06-05T10:18:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000006_0018.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_tst001-000006_0001" MIMETYPE="text/plain" SIZE="1516" CHECKSUMTYPE="MD5" CHECKSUM="5ed8585d561d10732c5cf0b7bd320937" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0002" MIMETYPE="text/plain" SIZE="1516" CHECKSUMTYPE="MD5" CHECKSUM="bd669cdffe37e0b7f3af62f80d54304c" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0002.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0003" MIMETYPE="text/plain" SIZE="1607" CHECKSUMTYPE="MD5" CHECKSUM="e29833d957ee2e766edb4869b3602a3e" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0003.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0004" MIMETYPE="text/plain" SIZE="1539" CHECKSUMTYPE="MD5" CHECKSUM="1d316615ad028836bb44e2f8285ab2ee" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0004.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0005" MIMETYPE="text/plain" SIZE="1704" CHECKSUMTYPE="MD5" CHECKSUM="be369b7576cc0c7922bcc0dc8c106b57" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0005.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0006" MIMETYPE="text/plain" SIZE="1753" CHECKSUMTYPE="MD5" CHECKSUM="12efc48c20c7f981133f18a3a3afef68" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0006.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0007" MIMETYPE="text/plain" SIZE="1679" CHECKSUMTYPE="MD5" CHECKSUM="2f88ac9407cd41abfa7ec429853034d8" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0007.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0008" MIMETYPE="text/plain" SIZE="1769" CHECKSUMTYPE="MD5" CHECKSUM="481de3552f076754267a167ab545213a" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0008.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0009" MIMETYPE="text/plain" SIZE="1577" CHECKSUMTYPE="MD5" CHECKSUM="63683bb8d99e23539185132281dfc68a" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0009.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0010" MIMETYPE="text/plain" SIZE="1614" CHECKSUMTYPE="MD5" CHECKSUM="90660d07b2109a2b38ba8077f1f0ae60" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0010.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0011" MIMETYPE="text/plain" SIZE="1866" CHECKSUMTYPE="MD5" CHECKSUM="b0dbf3ee6b4c2cdc2037d43fe91bcbdf" CREATED="2023-06-05T10:11:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0011.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0012" MIMETYPE="text/plain" SIZE="1583" CHECKSUMTYPE="MD5" CHECKSUM="3d868039fe511dd551061050c1ddd373" CREATED="2023-06-05T10:12:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0012.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0013" MIMETYPE="text/plain" SIZE="1787" CHECKSUMTYPE="MD5" CHECKSUM="ce1a0c0ac952b37f01383e3f9286660c" CREATED="2023-06-05T10:13:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0013.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0014" MIMETYPE="text/plain" SIZE="1791" CHECKSUMTYPE="MD5" CHECKSUM="534471e4c29ef810302a59d862fdd188" CREATED="2023-06-05T10:14:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0014.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0015" MIMETYPE="text/plain" SIZE="1695" CHECKSUMTYPE="MD5" CHECKSUM="65c34b6d027a05c970e1abc086bb77ae" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0015.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0016" MIMETYPE="text/plain" SIZE="1771" CHECKSUMTYPE="MD5" CHECKSUM="22e20f19a97dc15bd99bcf748d123126" CREATED="2023-06-05T10:16:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0016.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0017" MIMETYPE="text/plain" SIZE="1866" CHECKSUMTYPE="MD5" CHECKSUM="ce2560b08b3eb7b6a5281e383bd3503f" CREATED="2023-06-05T10:17:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0017.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000006_0018" MIMETYPE="text/plain" SIZE="1690" CHECKSUMTYPE="MD5" CHECKSUM="f8fb2f262f65f56eaaa3a20c459b35dd" CREATED="2023-06-05T10:18:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000006_0018.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_tst001-000006_0001" MIMETYPE="text/xml" SIZE="26223" CHECKSUMTYPE="MD5" CHECKSUM="22639415a01e70b7b0b3f6cb2a04548a" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0002" MIMETYPE="text/xml" SIZE="28151" CHECKSUMTYPE="MD5" CHECKSUM="0a3503c6032305e60fa21a5a1303b035" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0002.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0003" MIMETYPE="text/xml" SIZE="28868" CHECKSUMTYPE="MD5" CHECKSUM="a69f435d1d55eb770f2981d7c24b91e4" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0003.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0004" MIMETYPE="text/xml" SIZE="30824" CHECKSUMTYPE="MD5" CHECKSUM="5e1c0ad1ac799e0d19a32fa88a4f8970" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0004.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0005" MIMETYPE="text/xml" SIZE="29879" CHECKSUMTYPE="MD5" CHECKSUM="398bbb8b8af20d120f541b26083d01f9" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0005.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0006" MIMETYPE="text/xml" SIZE="28332" CHECKSUMTYPE="MD5" CHECKSUM="b00bfb4290b7ee92c37e2d9239bf7f90" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0006.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0007" MIMETYPE="text/xml" SIZE="27404" CHECKSUMTYPE="MD5" CHECKSUM="b961c8f313c9e2d47896a8ca17bc09d4" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0007.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0008" MIMETYPE="text/xml" SIZE="29697" CHECKSUMTYPE="MD5" CHECKSUM="e4cc72952b2a28a10f0e117ddd3db728" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0008.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0009" MIMETYPE="text/xml" SIZE="30417" CHECKSUMTYPE="MD5" CHECKSUM="1cbab01ff5435e1c1ebc2593701c89c2" SEQ="9" CREATED="2023-06-05T10:09:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0009.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0010" MIMETYPE="text/xml" SIZE="30750" CHECKSUMTYPE="MD5" CHECKSUM="af17f7e20ccda3922d846f17fbb63065" SEQ="10" CREATED="2023-06-05T10:10:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0010.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0011" MIMETYPE="text/xml" SIZE="25248" CHECKSUMTYPE="MD5" CHECKSUM="fe40fe67ad0a32c3d73c5abfc0076c0f" SEQ="11" CREATED="2023-06-05T10:11:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0011.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0012" MIMETYPE="text/xml" SIZE="30975" CHECKSUMTYPE="MD5" CHECKSUM="497a90f0b5549da1a6a59ee16ce2671f" SEQ="12" CREATED="2023-06-05T10:12:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0012.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0013" MIMETYPE="text/xml" SIZE="27094" CHECKSUMTYPE="MD5" CHECKSUM="d0d944f833bf8e813b60b6ee7180db10" SEQ="13" CREATED="2023-06-05T10:13:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0013.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0014" MIMETYPE="text/xml" SIZE="30359" CHECKSUMTYPE="MD5" CHECKSUM="a50c5682c99c6d5e891cf2a8c7602804" SEQ="14" CREATED="2023-06-05T10:14:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0014.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0015" MIMETYPE="text/xml" SIZE="26752" CHECKSUMTYPE="MD5" CHECKSUM="4143f610035b7ad2979b26f1471f0342" SEQ="15" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0015.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0016" MIMETYPE="text/xml" SIZE="29317" CHECKSUMTYPE="MD5" CHECKSUM="f94ca5c8bea990d7bb59d1acca6082b7" SEQ="16" CREATED="2023-06-05T10:16:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0016.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0017" MIMETYPE="text/xml" SIZE="30801" CHECKSUMTYPE="MD5" CHECKSUM="c6ea85fb54baea7eaf13516cdf12453e" SEQ="17" CREATED="2023-06-05T10:17:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0017.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000006_0018" MIMETYPE="text/xml" SIZE="29238" CHECKSUMTYPE="MD5" CHECKSUM="a538e0f19869ce6795ba923017fb56ee" SEQ="18" CREATED="2023-06-05T10:18:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000006_0018.xml"/>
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
        <mets:fptr FILEID="MC_tst001-000006_0001"/>
        <mets:fptr FILEID="UC_tst001-000006_0001"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0001"/>
        <mets:fptr FILEID="TXT_tst001-000006_0001"/>
        <mets:fptr FILEID="AMD_tst001-000006_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="[1b]" TYPE="frontEndSheet" DMDID="MODSMD_PAGE_0002">
        <mets:fptr FILEID="MC_tst001-000006_0002"/>
        <mets:fptr FILEID="UC_tst001-000006_0002"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0002"/>
        <mets:fptr FILEID="TXT_tst001-000006_0002"/>
        <mets:fptr FILEID="AMD_tst001-000006_0002"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0003" ORDER="3" ORDERLABEL="[1]" TYPE="titlePage" DMDID="MODSMD_PAGE_0003">
        <mets:fptr FILEID="MC_tst001-000006_0003"/>
        <mets:fptr FILEID="UC_tst001-000006_0003"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0003"/>
        <mets:fptr FILEID="TXT_tst001-000006_0003"/>
        <mets:fptr FILEID="AMD_tst001-000006_0003"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0004" ORDER="4" ORDERLABEL="[2]" TYPE="impressum" DMDID="MODSMD_PAGE_0004">
        <mets:fptr FILEID="MC_tst001-000006_0004"/>
        <mets:fptr FILEID="UC_tst001-000006_0004"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0004"/>
        <mets:fptr FILEID="TXT_tst001-000006_0004"/>
        <mets:fptr FILEID="AMD_tst001-000006_0004"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0005" ORDER="5" ORDERLABEL="3" TYPE="normalPage" DMDID="MODSMD_PAGE_0005">
        <mets:fptr FILEID="MC_tst001-000006_0005"/>
        <mets:fptr FILEID="UC_tst001-000006_0005"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0005"/>
        <mets:fptr FILEID="TXT_tst001-000006_0005"/>
        <mets:fptr FILEID="AMD_tst001-000006_0005"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0006" ORDER="6" ORDERLABEL="4" TYPE="normalPage" DMDID="MODSMD_PAGE_0006">
        <mets:fptr FILEID="MC_tst001-000006_0006"/>
        <mets:fptr FILEID="UC_tst001-000006_0006"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0006"/>
        <mets:fptr FILEID="TXT_tst001-000006_0006"/>
        <mets:fptr FILEID="AMD_tst001-000006_0006"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0007" ORDER="7" ORDERLABEL="5" TYPE="normalPage" DMDID="MODSMD_PAGE_0007">
        <mets:fptr FILEID="MC_tst001-000006_0007"/>
        <mets:fptr FILEID="UC_tst001-000006_0007"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0007"/>
        <mets:fptr FILEID="TXT_tst001-000006_0007"/>
        <mets:fptr FILEID="AMD_tst001-000006_0007"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0008" ORDER="8" ORDERLABEL="6" TYPE="normalPage" DMDID="MODSMD_PAGE_0008">
        <mets:fptr FILEID="MC_tst001-000006_0008"/>
        <mets:fptr FILEID="UC_tst001-000006_0008"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0008"/>
        <mets:fptr FILEID="TXT_tst001-000006_0008"/>
        <mets:fptr FILEID="AMD_tst001-000006_0008"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0009" ORDER="9" ORDERLABEL="7" TYPE="normalPage" DMDID="MODSMD_PAGE_0009">
        <mets:fptr FILEID="MC_tst001-000006_0009"/>
        <mets:fptr FILEID="UC_tst001-000006_0009"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0009"/>
        <mets:fptr FILEID="TXT_tst001-000006_0009"/>
        <mets:fptr FILEID="AMD_tst001-000006_0009"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0010" ORDER="10" ORDERLABEL="8" TYPE="normalPage" DMDID="MODSMD_PAGE_0010">
        <mets:fptr FILEID="MC_tst001-000006_0010"/>
        <mets:fptr FILEID="UC_tst001-000006_0010"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0010"/>
        <mets:fptr FILEID="TXT_tst001-000006_0010"/>
        <mets:fptr FILEID="AMD_tst001-000006_0010"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0011" ORDER="11" ORDERLABEL="9" TYPE="normalPage" DMDID="MODSMD_PAGE_0011">
        <mets:fptr FILEID="MC_tst001-000006_0011"/>
        <mets:fptr FILEID="UC_tst001-000006_0011"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0011"/>
        <mets:fptr FILEID="TXT_tst001-000006_0011"/>
        <mets:fptr FILEID="AMD_tst001-000006_0011"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0012" ORDER="12" ORDERLABEL="10" TYPE="normalPage" DMDID="MODSMD_PAGE_0012">
        <mets:fptr FILEID="MC_tst001-000006_0012"/>
        <mets:fptr FILEID="UC_tst001-000006_0012"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0012"/>
        <mets:fptr FILEID="TXT_tst001-000006_0012"/>
        <mets:fptr FILEID="AMD_tst001-000006_0012"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0013" ORDER="13" ORDERLABEL="11" TYPE="normalPage" DMDID="MODSMD_PAGE_0013">
        <mets:fptr FILEID="MC_tst001-000006_0013"/>
        <mets:fptr FILEID="UC_tst001-000006_0013"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0013"/>
        <mets:fptr FILEID="TXT_tst001-000006_0013"/>
        <mets:fptr FILEID="AMD_tst001-000006_0013"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0014" ORDER="14" ORDERLABEL="12" TYPE="normalPage" DMDID="MODSMD_PAGE_0014">
        <mets:fptr FILEID="MC_tst001-000006_0014"/>
        <mets:fptr FILEID="UC_tst001-000006_0014"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0014"/>
        <mets:fptr FILEID="TXT_tst001-000006_0014"/>
        <mets:fptr FILEID="AMD_tst001-000006_0014"/>
      </mets:div>
      <!-- Varování: mezi stranami 12 a 14 má být 13. -->
      <mets:div ID="DIV_P_PAGE_0015" ORDER="15" ORDERLABEL="31" TYPE="normalPage" DMDID="MODSMD_PAGE_0015">
        <mets:fptr FILEID="MC_tst001-000006_0015"/>
        <mets:fptr FILEID="UC_tst001-000006_0015"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0015"/>
        <mets:fptr FILEID="TXT_tst001-000006_0015"/>
        <mets:fptr FILEID="AMD_tst001-000006_0015"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0016" ORDER="16" ORDERLABEL="14" TYPE="normalPage" DMDID="MODSMD_PAGE_0016">
        <mets:fptr FILEID="MC_tst001-000006_0016"/>
        <mets:fptr FILEID="UC_tst001-000006_0016"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0016"/>
        <mets:fptr FILEID="TXT_tst001-000006_0016"/>
        <mets:fptr FILEID="AMD_tst001-000006_0016"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0017" ORDER="17" ORDERLABEL="[15]" TYPE="backEndSheet" DMDID="MODSMD_PAGE_0017">
        <mets:fptr FILEID="MC_tst001-000006_0017"/>
        <mets:fptr FILEID="UC_tst001-000006_0017"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0017"/>
        <mets:fptr FILEID="TXT_tst001-000006_0017"/>
        <mets:fptr FILEID="AMD_tst001-000006_0017"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0018" ORDER="18" ORDERLABEL="[16]" TYPE="backCover" DMDID="MODSMD_PAGE_0018">
        <mets:fptr FILEID="MC_tst001-000006_0018"/>
        <mets:fptr FILEID="UC_tst001-000006_0018"/>
        <mets:fptr FILEID="ALTO_tst001-000006_0018"/>
        <mets:fptr FILEID="TXT_tst001-000006_0018"/>
        <mets:fptr FILEID="AMD_tst001-000006_0018"/>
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
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0009"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0010"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0011"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0012"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0013"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0014"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0015"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0016"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0017"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0018"/>
  </mets:structLink>
</mets:mets>
