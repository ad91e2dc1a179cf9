<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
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
            <mods:extent>4 strany : ilustrace ; 21 cm</mods:extent>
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
          <mods:identifier type="uuid">cd613e30-d8f1-4adf-91b7-584a2265b1f5</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000001</mods:identifier>
          <mods:identifier type="ccnb">cnb999000001</mods:identifier>
          <mods:identifier type="isbn">978-80-99999-01-6</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>TST 0001</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>rda</mods:descriptionStandard>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate encoding="iso8601">2023-06-06T14:10:00</mods:recordChangeDate>
            <mods:recordIdentifier source="XXX001">tst000000001</mods:recordIdentifier>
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
          <dc:format>4 strany : ilustrace ; 21 cm</dc:format>
          <dc:description>Krátké fejetony o čtyřech ročních dobách v ovocném sadu.</dc:description>
          <dc:description>Alena Smyšlená ; ilustroval Bořivoj Vymyšlený</dc:description>
          <dc:subject>zahrady</dc:subject>
          <dc:subject>821.162.3-92</dc:subject>
          <dc:identifier>uuid:cd613e30-d8f1-4adf-91b7-584a2265b1f5</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000001</dc:identifier>
          <dc:identifier>ccnb:cnb999000001</dc:identifier>
          <dc:identifier>isbn:978-80-99999-01-6</dc:identifier>
          <dc:source>XXX001</dc:source>
          <dc:source>TST 0001</dc:source>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0001" version="3.6">
          <mods:identifier type="uuid">1e2feb89-414c-443c-9027-c4d1c386bbc4</mods:identifier>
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
          <dc:identifier>uuid:1e2feb89-414c-443c-9027-c4d1c386bbc4</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0002" version="3.6">
          <mods:identifier type="uuid">78e51061-7311-48a3-82ce-6f447ed4d57b</mods:identifier>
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
          <dc:identifier>uuid:78e51061-7311-48a3-82ce-6f447ed4d57b</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0003">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0003" version="3.6">
          <mods:identifier type="uuid">35bf992d-c9e9-4616-a12e-7696a6cecc1b</mods:identifier>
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
          <dc:identifier>uuid:35bf992d-c9e9-4616-a12e-7696a6cecc1b</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0004">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0004" version="3.6">
          <mods:identifier type="uuid">e4b06ce6-0741-47a8-bce4-2c8218072e8c</mods:identifier>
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
          <dc:identifier>uuid:e4b06ce6-0741-47a8-bce4-2c8218072e8c</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0005">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0005" version="3.6">
          <mods:identifier type="uuid">9b810e76-6ec9-4286-a3ca-828dd5f4b3b2</mods:identifier>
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
          <dc:identifier>uuid:9b810e76-6ec9-4286-a3ca-828dd5f4b3b2</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0006">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0006" version="3.6">
          <mods:identifier type="uuid">b2221a58-008a-45a6-8464-7159c324c985</mods:identifier>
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
          <dc:identifier>uuid:b2221a58-008a-45a6-8464-7159c324c985</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0007">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0007" version="3.6">
          <mods:identifier type="uuid">cd447e35-b8b6-48fe-842e-3d437204e52d</mods:identifier>
          <mods:part type="backEndSheet">
            <mods:detail type="pageNumber">
              <mods:number>[5]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[5]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>7</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="backEndSheet">page</mods:genre>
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
          <dc:coverage>[5]</dc:coverage>
          <dc:identifier>uuid:cd447e35-b8b6-48fe-842e-3d437204e52d</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0008">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0008" version="3.6">
          <mods:identifier type="uuid">1a2b8f1f-f1fd-42a2-9755-d4c13a902931</mods:identifier>
          <mods:part type="backCover">
            <mods:detail type="pageNumber">
              <mods:number>[6]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[6]</mods:start>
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
          <dc:coverage>[6]</dc:coverage>
          <dc:identifier>uuid:1a2b8f1f-f1fd-42a2-9755-d4c13a902931</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_tst001-000001_0001" MIMETYPE="image/jp2" SIZE="10331396" CHECKSUMTYPE="MD5" CHECKSUM="a648a7dd06839eb905b6e6e307d4bedc" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000001_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000001_0002" MIMETYPE="image/jp2" SIZE="9038608" CHECKSUMTYPE="MD5" CHECKSUM="afbd67f9619699cfe1988ad9f06c144a" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000001_0002.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000001_0003" MIMETYPE="image/jp2" SIZE="9908483" CHECKSUMTYPE="MD5" CHECKSUM="076f3787b9d179e06c0fd4f5f8130c42" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000001_0003.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000001_0004" MIMETYPE="image/jp2" SIZE="11213038" CHECKSUMTYPE="MD5" CHECKSUM="f06d3fef701966a0c381e88f38c0c8fd" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000001_0004.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000001_0005" MIMETYPE="image/jp2" SIZE="11079587" CHECKSUMTYPE="MD5" CHECKSUM="3b1a11df587fd2803bab6c398d88348a" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000001_0005.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000001_0006" MIMETYPE="image/jp2" SIZE="9917634" CHECKSUMTYPE="MD5" CHECKSUM="4a2f20aaf3c64af775a89294c2cd789a" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000001_0006.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000001_0007" MIMETYPE="image/jp2" SIZE="9090134" CHECKSUMTYPE="MD5" CHECKSUM="8e73ca47ea90a8f0d66b829e6a8ac4ba" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000001_0007.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000001_0008" MIMETYPE="image/jp2" SIZE="9419431" CHECKSUMTYPE="MD5" CHECKSUM="b94067edfe175330a11d459a2f978d87" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000001_0008.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_tst001-000001_0001" MIMETYPE="image/jp2" SIZE="977696" CHECKSUMTYPE="MD5" CHECKSUM="e5446dd4552b82f6be3edc0a1ef2a4f0" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000001_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000001_0002" MIMETYPE="image/jp2" SIZE="1089132" CHECKSUMTYPE="MD5" CHECKSUM="efba91fc803468b6b610a9f7f9270f4e" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000001_0002.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000001_0003" MIMETYPE="image/jp2" SIZE="1010652" CHECKSUMTYPE="MD5" CHECKSUM="ab99254ae901e35cd47d380d81f9c1f6" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000001_0003.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000001_0004" MIMETYPE="image/jp2" SIZE="949767" CHECKSUMTYPE="MD5" CHECKSUM="f9341c68966baea148beab134da98f1d" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000001_0004.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000001_0005" MIMETYPE="image/jp2" SIZE="1030904" CHECKSUMTYPE="MD5" CHECKSUM="64b2d2bc815a47c5f0dfb4a5d8a064df" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000001_0005.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000001_0006" MIMETYPE="image/jp2" SIZE="1054403" CHECKSUMTYPE="MD5" CHECKSUM="3e2434e37af027bc08d6af57da711448" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000001_0006.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000001_0007" MIMETYPE="image/jp2" SIZE="1094964" CHECKSUMTYPE="MD5" CHECKSUM="aa2ca1af6a107b75677f6cbdcc22af58" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000001_0007.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000001_0008" MIMETYPE="image/jp2" SIZE="945352" CHECKSUMTYPE="MD5" CHECKSUM="b3fa7aa7e1fab9d78c7e134f5dfbd3d1" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000001_0008.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_tst001-000001_0001" MIMETYPE="text/xml" SIZE="46139" CHECKSUMTYPE="MD5" CHECKSUM="82283d15a9ec0806705fca161622bd79" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000001_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000001_0002" MIMETYPE="text/xml" SIZE="41768" CHECKSUMTYPE="MD5" CHECKSUM="d707107e855c384429e821a4c74803e3" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000001_0002.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000001_0003" MIMETYPE="text/xml" SIZE="46443" CHECKSUMTYPE="MD5" CHECKSUM="07923986bb968a437d5c8dfc5eda92d8" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000001_0003.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000001_0004" MIMETYPE="text/xml" SIZE="47689" CHECKSUMTYPE="MD5" CHECKSUM="d92a4aa2b410d93c4efbc8d60b21fbac" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000001_0004.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000001_0005" MIMETYPE="text/xml" SIZE="49718" CHECKSUMTYPE="MD5" CHECKSUM="2b9c014ea5ac06d864c2f2e39403560d" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000001_0005.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000001_0006" MIMETYPE="text/xml" SIZE="42762" CHECKSUMTYPE="MD5" CHECKSUM="0326324dfb695ffb3a1890c78092b4d4" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000001_0006.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000001_0007" MIMETYPE="text/xml" SIZE="43268" CHECKSUMTYPE="MD5" CHECKSUM="8c5fe8f8dc3bf364eb8ac8ce8a245e6b" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000001_0007.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000001_0008" MIMETYPE="text/xml" SIZE="43803" CHECKSUMTYPE="MD5" CHECKSUM="f3d4e7115804f92283868a29678a5aa3" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000001_0008.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_tst001-000001_0001" MIMETYPE="text/plain" SIZE="1795" CHECKSUMTYPE="MD5" CHECKSUM="44ef7febe8e5b4617589a82b5a702cfa" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000001_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000001_0002" MIMETYPE="text/plain" SIZE="1837" CHECKSUMTYPE="MD5" CHECKSUM="bab9f87ff50592859be3cecb8c497c68" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000001_0002.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000001_0003" MIMETYPE="text/plain" SIZE="1502" CHECKSUMTYPE="MD5" CHECKSUM="d20b5d59db610487c89da11b62397bc7" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000001_0003.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000001_0004" MIMETYPE="text/plain" SIZE="1762" CHECKSUMTYPE="MD5" CHECKSUM="c703806984c8199921167d8fcf23cae8" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000001_0004.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000001_0005" MIMETYPE="text/plain" SIZE="1787" CHECKSUMTYPE="MD5" CHECKSUM="0e5e18baf320cd576d14475b349aae90" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000001_0005.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000001_0006" MIMETYPE="text/plain" SIZE="1746" CHECKSUMTYPE="MD5" CHECKSUM="8ded3c9691eb79fa5d5f576cdeb8fc4c" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000001_0006.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000001_0007" MIMETYPE="text/plain" SIZE="1602" CHECKSUMTYPE="MD5" CHECKSUM="7c240d4969d495dd81355c53f0e642f4" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000001_0007.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000001_0008" MIMETYPE="text/plain" SIZE="1682" CHECKSUMTYPE="MD5" CHECKSUM="89d9bf020067dba8589890086a17b9af" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000001_0008.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_tst001-000001_0001" MIMETYPE="text/xml" SIZE="29424" CHECKSUMTYPE="MD5" CHECKSUM="54c56c9a9cc9af4ec9546b439f9d0129" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000001_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000001_0002" MIMETYPE="text/xml" SIZE="28753" CHECKSUMTYPE="MD5" CHECKSUM="3ac7652ccdf8440407295e4299901c04" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000001_0002.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000001_0003" MIMETYPE="text/xml" SIZE="30204" CHECKSUMTYPE="MD5" CHECKSUM="2e47dc0e959f3a518cfe5cd12d5db79b" SEQ="3" CREATED="2023-06-05T10:03:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000001_0003.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000001_0004" MIMETYPE="text/xml" SIZE="25750" CHECKSUMTYPE="MD5" CHECKSUM="d9ed17e3cc0e95ee8d103ed3cc667e97" SEQ="4" CREATED="2023-06-05T10:04:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000001_0004.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000001_0005" MIMETYPE="text/xml" SIZE="27091" CHECKSUMTYPE="MD5" CHECKSUM="ac512b01f18dd1eed77c96c0084f3dd6" SEQ="5" CREATED="2023-06-05T10:05:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000001_0005.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000001_0006" MIMETYPE="text/xml" SIZE="25577" CHECKSUMTYPE="MD5" CHECKSUM="73f7ba8e0445d656de3a5db5154ed512" SEQ="6" CREATED="2023-06-05T10:06:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000001_0006.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000001_0007" MIMETYPE="text/xml" SIZE="25119" CHECKSUMTYPE="MD5" CHECKSUM="3fe31d0347fc816ac16e2284c10faa40" SEQ="7" CREATED="2023-06-05T10:07:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000001_0007.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000001_0008" MIMETYPE="text/xml" SIZE="27200" CHECKSUMTYPE="MD5" CHECKSUM="2f429ce59ff3078fcc1b0c3e1c07724e" SEQ="8" CREATED="2023-06-05T10:08:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000001_0008.xml"/>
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
        <mets:fptr FILEID="MC_tst001-000001_0001"/>
        <mets:fptr FILEID="UC_tst001-000001_0001"/>
        <mets:fptr FILEID="ALTO_tst001-000001_0001"/>
        <mets:fptr FILEID="TXT_tst001-000001_0001"/>
        <mets:fptr FILEID="AMD_tst001-000001_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="[1b]" TYPE="frontEndSheet" DMDID="MODSMD_PAGE_0002">
        <mets:fptr FILEID="MC_tst001-000001_0002"/>
        <mets:fptr FILEID="UC_tst001-000001_0002"/>
        <mets:fptr FILEID="ALTO_tst001-000001_0002"/>
        <mets:fptr FILEID="TXT_tst001-000001_0002"/>
        <mets:fptr FILEID="AMD_tst001-000001_0002"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0003" ORDER="3" ORDERLABEL="[1]" TYPE="titlePage" DMDID="MODSMD_PAGE_0003">
        <mets:fptr FILEID="MC_tst001-000001_0003"/>
        <mets:fptr FILEID="UC_tst001-000001_0003"/>
        <mets:fptr FILEID="ALTO_tst001-000001_0003"/>
        <mets:fptr FILEID="TXT_tst001-000001_0003"/>
        <mets:fptr FILEID="AMD_tst001-000001_0003"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0004" ORDER="4" ORDERLABEL="[2]" TYPE="impressum" DMDID="MODSMD_PAGE_0004">
        <mets:fptr FILEID="MC_tst001-000001_0004"/>
        <mets:fptr FILEID="UC_tst001-000001_0004"/>
        <mets:fptr FILEID="ALTO_tst001-000001_0004"/>
        <mets:fptr FILEID="TXT_tst001-000001_0004"/>
        <mets:fptr FILEID="AMD_tst001-000001_0004"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0005" ORDER="5" ORDERLABEL="3" TYPE="normalPage" DMDID="MODSMD_PAGE_0005">
        <mets:fptr FILEID="MC_tst001-000001_0005"/>
        <mets:fptr FILEID="UC_tst001-000001_0005"/>
        <mets:fptr FILEID="ALTO_tst001-000001_0005"/>
        <mets:fptr FILEID="TXT_tst001-000001_0005"/>
        <mets:fptr FILEID="AMD_tst001-000001_0005"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0006" ORDER="6" ORDERLABEL="4" TYPE="normalPage" DMDID="MODSMD_PAGE_0006">
        <mets:fptr FILEID="MC_tst001-000001_0006"/>
        <mets:fptr FILEID="UC_tst001-000001_0006"/>
        <mets:fptr FILEID="ALTO_tst001-000001_0006"/>
        <mets:fptr FILEID="TXT_tst001-000001_0006"/>
        <mets:fptr FILEID="AMD_tst001-000001_0006"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0007" ORDER="7" ORDERLABEL="[5]" TYPE="backEndSheet" DMDID="MODSMD_PAGE_0007">
        <mets:fptr FILEID="MC_tst001-000001_0007"/>
        <mets:fptr FILEID="UC_tst001-000001_0007"/>
        <mets:fptr FILEID="ALTO_tst001-000001_0007"/>
        <mets:fptr FILEID="TXT_tst001-000001_0007"/>
        <mets:fptr FILEID="AMD_tst001-000001_0007"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0008" ORDER="8" ORDERLABEL="[6]" TYPE="backCover" DMDID="MODSMD_PAGE_0008">
        <mets:fptr FILEID="MC_tst001-000001_0008"/>
        <mets:fptr FILEID="UC_tst001-000001_0008"/>
        <mets:fptr FILEID="ALTO_tst001-000001_0008"/>
        <mets:fptr FILEID="TXT_tst001-000001_0008"/>
        <mets:fptr FILEID="AMD_tst001-000001_0008"/>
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
  </mets:structLink>
</mets:mets>
