<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<mets:mets xmlns:mets="http://www.loc.gov/METS/"
  xmlns:mods="http://www.loc.gov/mods/v3"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-6.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
  LABEL="Okolí Vzorova, 2016" TYPE="Monograph">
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
            <mods:title>Okolí Vzorova</mods:title>
            <mods:subTitle>turistická mapa smyšleného kraje</mods:subTitle>
          </mods:titleInfo>
          <mods:name type="personal" usage="primary">
            <mods:namePart type="family">Neskutečná</mods:namePart>
            <mods:namePart type="given">Dorota</mods:namePart>
            <mods:nameIdentifier>tst0000004</mods:nameIdentifier>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">ctg</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:typeOfResource>cartographic</mods:typeOfResource>
          <mods:genre>cartographic</mods:genre>
          <mods:genre authority="czenas">turistické mapy</mods:genre>
          <mods:originInfo eventType="publication">
            <mods:place>
              <mods:placeTerm type="code" authority="marccountry">xr</mods:placeTerm>
            </mods:place>
            <mods:place>
              <mods:placeTerm type="text">Vzorov</mods:placeTerm>
            </mods:place>
            <mods:publisher>Smyšlené nakladatelství</mods:publisher>
            <mods:dateIssued>2016</mods:dateIssued>
            <mods:edition>1. vydání</mods:edition>
            <mods:issuance>single unit</mods:issuance>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
            <mods:form authority="rdamedia" type="media">bez média</mods:form>
            <mods:form authority="rdacarrier" type="carrier">list</mods:form>
            <mods:extent>1 mapa : barevná ; 48 x 66 cm</mods:extent>
          </mods:physicalDescription>
          <mods:abstract>Mapa značených cest kolem smyšleného města.</mods:abstract>
          <mods:note>Na rubu rejstřík místních jmen</mods:note>
          <mods:subject authority="czenas">
            <mods:topic>turistika</mods:topic>
            <mods:geographic>Vzorov (Česko)</mods:geographic>
            <mods:cartographics>
              <mods:scale>Měřítko 1:25 000</mods:scale>
              <mods:coordinates>E0150000 E0151000 N0500500 N0500000</mods:coordinates>
            </mods:cartographics>
          </mods:subject>
          <mods:classification authority="udc">912.43</mods:classification>
          <mods:identifier type="uuid">21636369-8b52-4b4a-97b7-50923ceb3ffd</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000003</mods:identifier>
          <mods:identifier type="ccnb">cnb999000003</mods:identifier>
          <mods:identifier type="isbn">978-80-99999-03-0</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>TST 0003</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>rda</mods:descriptionStandard>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate encoding="iso8601">2023-06-06T14:10:00</mods:recordChangeDate>
            <mods:recordIdentifier source="XXX001">tst000000003</mods:recordIdentifier>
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
          <dc:title>Okolí Vzorova</dc:title>
          <dc:title>turistická mapa smyšleného kraje</dc:title>
          <dc:creator>Neskutečná, Dorota</dc:creator>
          <dc:creator>tst0000004</dc:creator>
          <dc:type>model:map</dc:type>
          <dc:type>turistické mapy</dc:type>
          <dc:coverage>xr</dc:coverage>
          <dc:coverage>Vzorov</dc:coverage>
          <dc:publisher>Smyšlené nakladatelství</dc:publisher>
          <dc:date>2016</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:format>bez média</dc:format>
          <dc:format>list</dc:format>
          <dc:format>1 mapa : barevná ; 48 x 66 cm</dc:format>
          <dc:description>Mapa značených cest kolem smyšleného města.</dc:description>
          <dc:description>Na rubu rejstřík místních jmen</dc:description>
          <dc:subject>turistika</dc:subject>
          <dc:subject>Vzorov (Česko)</dc:subject>
          <dc:subject>912.43</dc:subject>
          <dc:identifier>uuid:21636369-8b52-4b4a-97b7-50923ceb3ffd</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000003</dc:identifier>
          <dc:identifier>ccnb:cnb999000003</dc:identifier>
          <dc:identifier>isbn:978-80-99999-03-0</dc:identifier>
          <dc:source>XXX001</dc:source>
          <dc:source>TST 0003</dc:source>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0001" version="3.6">
          <mods:identifier type="uuid">795b929e-9a9a-40fd-aa7b-5bf55eb561a4</mods:identifier>
          <mods:part type="map">
            <mods:detail type="pageNumber">
              <mods:number>[1]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[1]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>1</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="map">reprePage</mods:genre>
          <mods:typeOfResource>cartographic</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>[1]</dc:coverage>
          <dc:identifier>uuid:795b929e-9a9a-40fd-aa7b-5bf55eb561a4</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0002" version="3.6">
          <mods:identifier type="uuid">9b08923d-10c6-4fd9-94b2-b8fda02f34a6</mods:identifier>
          <mods:part type="index">
            <mods:detail type="pageNumber">
              <mods:number>[2]</mods:number>
            </mods:detail>
            <mods:extent unit="pages">
              <mods:start>[2]</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>2</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="index">page</mods:genre>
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
          <dc:coverage>[2]</dc:coverage>
          <dc:identifier>uuid:9b08923d-10c6-4fd9-94b2-b8fda02f34a6</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_tst001-000003_0001" MIMETYPE="image/jp2" SIZE="9055230" CHECKSUMTYPE="MD5" CHECKSUM="42650644781f9c58d6645fa9e8a8529f" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000003_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000003_0002" MIMETYPE="image/jp2" SIZE="9982855" CHECKSUMTYPE="MD5" CHECKSUM="78633074b7970386fee2947631162427" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000003_0002.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_tst001-000003_0001" MIMETYPE="image/jp2" SIZE="1041813" CHECKSUMTYPE="MD5" CHECKSUM="65aa9c8279f248b08cb4a0d7d6225675" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000003_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000003_0002" MIMETYPE="image/jp2" SIZE="1067527" CHECKSUMTYPE="MD5" CHECKSUM="a2863a7f3b5f3d86268ecc45dc6bf1e1" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000003_0002.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_tst001-000003_0001" MIMETYPE="text/xml" SIZE="42484" CHECKSUMTYPE="MD5" CHECKSUM="63d2e49085ef3430ed038db4de383784" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000003_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000003_0002" MIMETYPE="text/xml" SIZE="40248" CHECKSUMTYPE="MD5" CHECKSUM="28ce6f2410645d51c6f8da3eabe19f58" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000003_0002.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_tst001-000003_0001" MIMETYPE="text/plain" SIZE="1802" CHECKSUMTYPE="MD5" CHECKSUM="07f062cec7b317d94d1fe09f0af438d2" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000003_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000003_0002" MIMETYPE="text/plain" SIZE="1637" CHECKSUMTYPE="MD5" CHECKSUM="eb8f624fb804d8209841811779061596" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000003_0002.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_tst001-000003_0001" MIMETYPE="text/xml" SIZE="28175" CHECKSUMTYPE="MD5" CHECKSUM="6d4b9adbebcd1f5ec9c18070b6d13089" SEQ="1" CREATED="2023-06-05T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000003_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000003_0002" MIMETYPE="text/xml" SIZE="28235" CHECKSUMTYPE="MD5" CHECKSUM="71d2af7293b05a04cd085b71ba6676b3" SEQ="2" CREATED="2023-06-05T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000003_0002.xml"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
    <mets:div ID="MONOGRAPH_0001" LABEL="Okolí Vzorova" TYPE="MONOGRAPH">
      <mets:div ID="VOLUME_0001" LABEL="Okolí Vzorova" TYPE="VOLUME" DMDID="MODSMD_VOLUME_0001"/>
    </mets:div>
  </mets:structMap>
  <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
    <mets:div ID="DIV_P_0000" LABEL="Okolí Vzorova, 2016" TYPE="Monograph" DMDID="MODSMD_VOLUME_0001">
      <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="[1]" TYPE="map" DMDID="MODSMD_PAGE_0001">
        <mets:fptr FILEID="MC_tst001-000003_0001"/>
        <mets:fptr FILEID="UC_tst001-000003_0001"/>
        <mets:fptr FILEID="ALTO_tst001-000003_0001"/>
        <mets:fptr FILEID="TXT_tst001-000003_0001"/>
        <mets:fptr FILEID="AMD_tst001-000003_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="[2]" TYPE="index" DMDID="MODSMD_PAGE_0002">
        <mets:fptr FILEID="MC_tst001-000003_0002"/>
        <mets:fptr FILEID="UC_tst001-000003_0002"/>
        <mets:fptr FILEID="ALTO_tst001-000003_0002"/>
        <mets:fptr FILEID="TXT_tst001-000003_0002"/>
        <mets:fptr FILEID="AMD_tst001-000003_0002"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structLink>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0001"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0002"/>
  </mets:structLink>
</mets:mets>
