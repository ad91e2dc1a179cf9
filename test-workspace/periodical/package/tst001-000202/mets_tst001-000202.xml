<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<mets:mets xmlns:mets="http://www.loc.gov/METS/"
  xmlns:mods="http://www.loc.gov/mods/v3"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-8.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
  LABEL="Listy ze smyšlené zahrady, 5, 01.05.2019" TYPE="Periodical">
  <mets:metsHdr CREATEDATE="2026-02-09T11:00:00" LASTMODDATE="2026-02-09T14:10:00">
    <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
    <mets:agent ROLE="ARCHIVIST" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
  </mets:metsHdr>
  <mets:dmdSec ID="MODSMD_TITLE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.8" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_TITLE_0001" version="3.8">
          <mods:titleInfo>
            <mods:title>Listy ze smyšlené zahrady</mods:title>
            <mods:subTitle>měsíčník pro přátele zahrad</mods:subTitle>
          </mods:titleInfo>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre>title</mods:genre>
          <mods:originInfo>
            <mods:place>
              <mods:placeTerm type="text">Smyšlenice</mods:placeTerm>
            </mods:place>
            <mods:agent>
              <mods:namePart>Smyšlený spolek zahrádkářů</mods:namePart>
              <mods:role>
                <mods:roleTerm>publisher</mods:roleTerm>
              </mods:role>
            </mods:agent>
            <mods:dateIssued>2017-2028</mods:dateIssued>
            <mods:issuance>serial</mods:issuance>
            <mods:frequency>měsíčně</mods:frequency>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
          </mods:physicalDescription>
          <mods:classification authority="udc">635</mods:classification>
          <mods:identifier type="uuid">cee06697-d915-4f96-908f-3384349750d9</mods:identifier>
          <mods:identifier type="issn">9999-2027</mods:identifier>
          <mods:identifier type="ccnb">cnb999000202</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>P 202</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>aacr</mods:descriptionStandard>
            <mods:recordCreationDate encoding="iso8601">2026-02-09T11:00</mods:recordCreationDate>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_TITLE_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Listy ze smyšlené zahrady</dc:title>
          <dc:title>měsíčník pro přátele zahrad</dc:title>
          <dc:coverage>Smyšlenice</dc:coverage>
          <dc:publisher>Smyšlený spolek zahrádkářů</dc:publisher>
          <dc:date>2017-2028</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:subject>635</dc:subject>
          <dc:source>XXX001</dc:source>
          <dc:source>P 202</dc:source>
          <dc:type>model:periodical</dc:type>
          <dc:identifier>uuid:cee06697-d915-4f96-908f-3384349750d9</dc:identifier>
          <dc:identifier>issn:9999-2027</dc:identifier>
          <dc:identifier>ccnb:cnb999000202</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.8" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_VOLUME_0001" version="3.8">
          <mods:titleInfo>
            <mods:partNumber>3</mods:partNumber>
          </mods:titleInfo>
          <mods:genre>volume</mods:genre>
          <mods:originInfo>
            <mods:dateIssued>2019</mods:dateIssued>
          </mods:originInfo>
          <mods:identifier type="uuid">f511584d-7048-4cb7-872f-4eeab971bd75</mods:identifier>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>3</dc:title>
          <dc:date>2019</dc:date>
          <dc:type>model:periodicalvolume</dc:type>
          <dc:identifier>uuid:f511584d-7048-4cb7-872f-4eeab971bd75</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_ISSUE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.8" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_ISSUE_0001" version="3.8">
          <mods:titleInfo>
            <mods:title>Listy ze smyšlené zahrady</mods:title>
            <mods:partNumber>5</mods:partNumber>
          </mods:titleInfo>
          <mods:genre type="normal">issue</mods:genre>
          <mods:originInfo>
            <mods:dateIssued>01.05.2019</mods:dateIssued>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:identifier type="uuid">9af1c7de-d57d-4062-bd4c-59f753f3729c</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000202</mods:identifier>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_ISSUE_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Listy ze smyšlené zahrady</dc:title>
          <dc:description>5</dc:description>
          <dc:date>01.05.2019</dc:date>
          <dc:language>cze</dc:language>
          <dc:type>model:periodicalitem</dc:type>
          <dc:identifier>uuid:9af1c7de-d57d-4062-bd4c-59f753f3729c</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000202</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_ART_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.8" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_ART_0001" version="3.8">
          <mods:titleInfo>
            <mods:title>Rok ve smyšlené zahradě</mods:title>
          </mods:titleInfo>
          <mods:name type="personal">
            <mods:namePart type="family">Smyšlená</mods:namePart>
            <mods:namePart type="given">Alena</mods:namePart>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:genre type="editorial">article</mods:genre>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:subject>
            <mods:topic>zahrady</mods:topic>
          </mods:subject>
          <mods:identifier type="uuid">24fda62c-8ea8-4352-82cf-4b6033a731ef</mods:identifier>
          <mods:part type="pageNumber">
            <mods:extent unit="pages">
              <mods:start>[17]</mods:start>
              <mods:end>[17]</mods:end>
            </mods:extent>
          </mods:part>
          <mods:part type="pageIndex">
            <mods:extent unit="pages">
              <mods:start>1</mods:start>
              <mods:end>1</mods:end>
            </mods:extent>
          </mods:part>
          <mods:recordInfo>
            <mods:recordCreationDate encoding="iso8601">2026-02-09T11:00</mods:recordCreationDate>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_ART_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Rok ve smyšlené zahradě</dc:title>
          <dc:creator>Smyšlená, Alena</dc:creator>
          <dc:language>cze</dc:language>
          <dc:subject>zahrady</dc:subject>
          <dc:format>[17]-[17]</dc:format>
          <dc:format>1-1</dc:format>
          <dc:coverage>[17]</dc:coverage>
          <dc:coverage>1</dc:coverage>
          <dc:type>model:internalpart</dc:type>
          <dc:identifier>uuid:24fda62c-8ea8-4352-82cf-4b6033a731ef</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_ART_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.8" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_ART_0002" version="3.8">
          <mods:titleInfo>
            <mods:title>Jaro</mods:title>
          </mods:titleInfo>
          <mods:name type="personal">
            <mods:namePart type="family">Smyšlená</mods:namePart>
            <mods:namePart type="given">Alena</mods:namePart>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:genre type="news">article</mods:genre>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:subject>
            <mods:topic>zahrady</mods:topic>
          </mods:subject>
          <mods:identifier type="uuid">72ae2256-bbdd-4415-91a5-d75358032885</mods:identifier>
          <mods:part type="pageNumber">
            <mods:extent unit="pages">
              <mods:start>19</mods:start>
              <mods:end>19</mods:end>
            </mods:extent>
          </mods:part>
          <mods:part type="pageIndex">
            <mods:extent unit="pages">
              <mods:start>3</mods:start>
              <mods:end>3</mods:end>
            </mods:extent>
          </mods:part>
          <mods:recordInfo>
            <mods:recordCreationDate encoding="iso8601">2026-02-09T11:00</mods:recordCreationDate>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_ART_0002">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Jaro</dc:title>
          <dc:creator>Smyšlená, Alena</dc:creator>
          <dc:language>cze</dc:language>
          <dc:subject>zahrady</dc:subject>
          <dc:format>19-19</dc:format>
          <dc:format>3-3</dc:format>
          <dc:coverage>19</dc:coverage>
          <dc:coverage>3</dc:coverage>
          <dc:type>model:internalpart</dc:type>
          <dc:identifier>uuid:72ae2256-bbdd-4415-91a5-d75358032885</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_SUPPL_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.8" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_SUPPL_0001" version="3.8">
          <mods:titleInfo>
            <mods:title>Počasí</mods:title>
          </mods:titleInfo>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre type="issue_supplement">supplement</mods:genre>
          <mods:originInfo>
            <mods:dateIssued>01.05.2019</mods:dateIssued>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
          </mods:physicalDescription>
          <mods:classification authority="udc">635</mods:classification>
          <mods:identifier type="uuid">63f62c79-6682-4056-a598-ff7510267ef7</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000302</mods:identifier>
          <mods:recordInfo>
            <mods:descriptionStandard>aacr</mods:descriptionStandard>
            <mods:recordCreationDate encoding="iso8601">2026-02-09T11:00</mods:recordCreationDate>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_SUPPL_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Počasí</dc:title>
          <dc:date>01.05.2019</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:subject>635</dc:subject>
          <dc:type>model:supplement</dc:type>
          <dc:identifier>uuid:63f62c79-6682-4056-a598-ff7510267ef7</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000302</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.8" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0001" version="3.8">
          <mods:identifier type="uuid">7b6f1bb7-be66-46e6-9e03-efc4d6c7e583</mods:identifier>
          <mods:part type="titlePage">
            <mods:detail type="pageNumber">
              <mods:number>[17]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[17]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>1</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="titlePage">reprePage</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:coverage>[17]</dc:coverage>
          <dc:type>model:page</dc:type>
          <dc:identifier>uuid:7b6f1bb7-be66-46e6-9e03-efc4d6c7e583</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.8" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0002" version="3.8">
          <mods:identifier type="uuid">fcbf9707-c3c3-4be1-ad54-9698d5a80282</mods:identifier>
          <mods:part type="blank">
            <mods:detail type="pageNumber">
              <mods:number>[18]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[18]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>2</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="blank">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0002">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:coverage>[18]</dc:coverage>
          <dc:type>model:page</dc:type>
          <dc:identifier>uuid:fcbf9707-c3c3-4be1-ad54-9698d5a80282</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0003">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.8" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0003" version="3.8">
          <mods:identifier type="uuid">707dab04-3e30-4617-aeef-b5e6ad987f4b</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>19</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>19</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>3</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0003">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:coverage>19</dc:coverage>
          <dc:type>model:page</dc:type>
          <dc:identifier>uuid:707dab04-3e30-4617-aeef-b5e6ad987f4b</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0004">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.8" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0004" version="3.8">
          <mods:identifier type="uuid">bbecf3a3-2796-4ad7-ba5a-6ff1f4b4f998</mods:identifier>
          <mods:part type="normalPage">
            <mods:detail type="pageNumber">
              <mods:number>[1]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[1]</mods:start>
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
          <dc:coverage>[1]</dc:coverage>
          <dc:type>model:page</dc:type>
          <dc:identifier>uuid:bbecf3a3-2796-4ad7-ba5a-6ff1f4b4f998</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_tst001-000202_0001" MIMETYPE="image/jp2" SIZE="8012" CHECKSUMTYPE="MD5" CHECKSUM="f9a248dfe0be2429b3c34a01880cbb5e" SEQ="1" CREATED="2026-02-09T10:01:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000202_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000202_0002" MIMETYPE="image/jp2" SIZE="5283" CHECKSUMTYPE="MD5" CHECKSUM="b528f5f03ff4cee0718623a00494373d" SEQ="2" CREATED="2026-02-09T10:02:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000202_0002.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000202_0003" MIMETYPE="image/jp2" SIZE="8779" CHECKSUMTYPE="MD5" CHECKSUM="4ea5d03feb29301d47c57ed4dfa2dd18" SEQ="3" CREATED="2026-02-09T10:03:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000202_0003.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000202_0004" MIMETYPE="image/jp2" SIZE="6934" CHECKSUMTYPE="MD5" CHECKSUM="3f45ebe9d1963a67f70b19c42c77dcfa" SEQ="4" CREATED="2026-02-09T10:04:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000202_0004.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_tst001-000202_0001" MIMETYPE="image/jp2" SIZE="14880" CHECKSUMTYPE="MD5" CHECKSUM="c103aa9bccc4e033ce7b95e76d521603" SEQ="1" CREATED="2026-02-09T10:01:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000202_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000202_0002" MIMETYPE="image/jp2" SIZE="10633" CHECKSUMTYPE="MD5" CHECKSUM="82f47242073a736a68adc94905acee2f" SEQ="2" CREATED="2026-02-09T10:02:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000202_0002.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000202_0003" MIMETYPE="image/jp2" SIZE="16232" CHECKSUMTYPE="MD5" CHECKSUM="483d6918153c68eaaa2f01465714447d" SEQ="3" CREATED="2026-02-09T10:03:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000202_0003.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000202_0004" MIMETYPE="image/jp2" SIZE="12872" CHECKSUMTYPE="MD5" CHECKSUM="308e653cb8d83445d1d09da188d9aacd" SEQ="4" CREATED="2026-02-09T10:04:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000202_0004.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_tst001-000202_0001" MIMETYPE="text/xml" SIZE="3458" CHECKSUMTYPE="MD5" CHECKSUM="20e4ba133f6387e82e72b57c71be105d" CREATED="2026-02-09T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000202_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000202_0002" MIMETYPE="text/xml" SIZE="2049" CHECKSUMTYPE="MD5" CHECKSUM="45e568bdbc3ad134a250143f5acd6d31" CREATED="2026-02-09T10:02:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000202_0002.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000202_0003" MIMETYPE="text/xml" SIZE="4340" CHECKSUMTYPE="MD5" CHECKSUM="3d9e017ec49ad024c469a7e2437d9dc2" CREATED="2026-02-09T10:03:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000202_0003.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000202_0004" MIMETYPE="text/xml" SIZE="2990" CHECKSUMTYPE="MD5" CHECKSUM="5a35011a8f82ca6a8e8549f303804aa0" CREATED="2026-02-09T10:04:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000202_0004.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_tst001-000202_0001" MIMETYPE="text/plain" SIZE="45" CHECKSUMTYPE="MD5" CHECKSUM="ae0885c777c42c08010c7b528a6d1a21" CREATED="2026-02-09T10:01:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000202_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000202_0002" MIMETYPE="text/plain" SIZE="1" CHECKSUMTYPE="MD5" CHECKSUM="68b329da9893e34099c7d8ad5cb9c940" CREATED="2026-02-09T10:02:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000202_0002.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000202_0003" MIMETYPE="text/plain" SIZE="62" CHECKSUMTYPE="MD5" CHECKSUM="0794c25757c7fedc936546b3d7c61042" CREATED="2026-02-09T10:03:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000202_0003.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000202_0004" MIMETYPE="text/plain" SIZE="23" CHECKSUMTYPE="MD5" CHECKSUM="4e869115cfc5ebeff745397e5e7a865a" CREATED="2026-02-09T10:04:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000202_0004.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_tst001-000202_0001" MIMETYPE="text/xml" SIZE="31545" CHECKSUMTYPE="MD5" CHECKSUM="356c717f4c9d70217aaa05a4e1fceaf5" SEQ="1" CREATED="2026-02-09T10:01:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000202_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000202_0002" MIMETYPE="text/xml" SIZE="31544" CHECKSUMTYPE="MD5" CHECKSUM="580099e85deed9a47476ed3dd12981c7" SEQ="2" CREATED="2026-02-09T10:02:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000202_0002.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000202_0003" MIMETYPE="text/xml" SIZE="31545" CHECKSUMTYPE="MD5" CHECKSUM="26d7a25700805f517fe9a3bfe29a2cc0" SEQ="3" CREATED="2026-02-09T10:03:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000202_0003.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000202_0004" MIMETYPE="text/xml" SIZE="31545" CHECKSUMTYPE="MD5" CHECKSUM="49d27884da7dde93f7b6a75e2cac6b39" SEQ="4" CREATED="2026-02-09T10:04:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000202_0004.xml"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
    <mets:div ID="TITLE_0001" LABEL="Listy ze smyšlené zahrady" TYPE="PERIODICAL_TITLE" DMDID="MODSMD_TITLE_0001">
      <mets:div ID="VOLUME_0001" LABEL="Listy ze smyšlené zahrady" TYPE="PERIODICAL_VOLUME" DMDID="MODSMD_VOLUME_0001">
        <mets:div ID="ISSUE_0001" LABEL="Listy ze smyšlené zahrady" TYPE="ISSUE" DMDID="MODSMD_ISSUE_0001">
          <mets:div ID="ARTICLE_0001" LABEL="Rok ve smyšlené zahradě" TYPE="ARTICLE" DMDID="MODSMD_ART_0001" ORDER="1">
            <mets:div ID="ARTICLE_0001_1" TYPE="TITLE" ORDER="1">
              <mets:fptr>
                <mets:area FILEID="ALTO_tst001-000202_0001" BEGIN="P1_TB0001" BETYPE="IDREF"/></mets:fptr>
              </mets:div>
              <mets:div ID="ARTICLE_0001_2" TYPE="AUTHOR" ORDER="2">
                <mets:fptr>
                  <mets:area FILEID="ALTO_tst001-000202_0001" BEGIN="P1_TB0002" BETYPE="IDREF"/></mets:fptr>
                </mets:div>
              </mets:div>
              <mets:div ID="ARTICLE_0002" LABEL="Jaro" TYPE="ARTICLE" DMDID="MODSMD_ART_0002" ORDER="2">
                <mets:div ID="ARTICLE_0002_1" TYPE="TITLE" ORDER="1">
                  <mets:fptr>
                    <mets:area FILEID="ALTO_tst001-000202_0003" BEGIN="P3_TB0001" BETYPE="IDREF"/></mets:fptr>
                  </mets:div>
                  <mets:div ID="ARTICLE_0002_2" TYPE="NORMAL_TEXT" ORDER="2">
                    <mets:fptr>
                      <mets:area FILEID="ALTO_tst001-000202_0003" BEGIN="P3_TB0002" BETYPE="IDREF"/></mets:fptr>
                    </mets:div>
                  </mets:div>
                  <mets:div ID="SUPPL_0001" LABEL="Počasí" TYPE="SUPPLEMENT" DMDID="MODSMD_SUPPL_0001"/></mets:div>
                </mets:div>
              </mets:div>
            </mets:structMap>
  <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
    <mets:div ID="DIV_P_0000" LABEL="Listy ze smyšlené zahrady, 5, 01.05.2019" TYPE="Periodical" DMDID="MODSMD_ISSUE_0001">
      <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="[17]" TYPE="titlePage" DMDID="MODSMD_PAGE_0001">
        <mets:fptr FILEID="MC_tst001-000202_0001"/>
        <mets:fptr FILEID="UC_tst001-000202_0001"/>
        <mets:fptr FILEID="ALTO_tst001-000202_0001"/>
        <mets:fptr FILEID="TXT_tst001-000202_0001"/>
        <mets:fptr FILEID="AMD_tst001-000202_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="[18]" TYPE="blank" DMDID="MODSMD_PAGE_0002">
        <mets:fptr FILEID="MC_tst001-000202_0002"/>
        <mets:fptr FILEID="UC_tst001-000202_0002"/>
        <mets:fptr FILEID="ALTO_tst001-000202_0002"/>
        <mets:fptr FILEID="TXT_tst001-000202_0002"/>
        <mets:fptr FILEID="AMD_tst001-000202_0002"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0003" ORDER="3" ORDERLABEL="19" TYPE="normalPage" DMDID="MODSMD_PAGE_0003">
        <mets:fptr FILEID="MC_tst001-000202_0003"/>
        <mets:fptr FILEID="UC_tst001-000202_0003"/>
        <mets:fptr FILEID="ALTO_tst001-000202_0003"/>
        <mets:fptr FILEID="TXT_tst001-000202_0003"/>
        <mets:fptr FILEID="AMD_tst001-000202_0003"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0004" ORDER="4" ORDERLABEL="[1]" TYPE="normalPage" DMDID="MODSMD_PAGE_0004">
        <mets:fptr FILEID="MC_tst001-000202_0004"/>
        <mets:fptr FILEID="UC_tst001-000202_0004"/>
        <mets:fptr FILEID="ALTO_tst001-000202_0004"/>
        <mets:fptr FILEID="TXT_tst001-000202_0004"/>
        <mets:fptr FILEID="AMD_tst001-000202_0004"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structLink>
    <mets:smLink xlink:from="ISSUE_0001" xlink:to="DIV_P_PAGE_0001"/>
    <mets:smLink xlink:from="ISSUE_0001" xlink:to="DIV_P_PAGE_0002"/>
    <mets:smLink xlink:from="ISSUE_0001" xlink:to="DIV_P_PAGE_0003"/>
    <mets:smLink xlink:from="ARTICLE_0001" xlink:to="DIV_P_PAGE_0001"/>
    <mets:smLink xlink:from="ARTICLE_0002" xlink:to="DIV_P_PAGE_0003"/>
    <mets:smLink xlink:from="SUPPL_0001" xlink:to="DIV_P_PAGE_0004"/></mets:structLink>
</mets:mets>
