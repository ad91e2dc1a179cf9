<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<mets:mets xmlns:mets="http://www.loc.gov/METS/"
  xmlns:mods="http://www.loc.gov/mods/v3"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-5.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
  LABEL="Pozdrav ze Vzorova, 2013" TYPE="Monograph">
  <mets:metsHdr CREATEDATE="2013-11-19T11:00:00" LASTMODDATE="2013-11-20T14:10:00">
    <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
    <mets:agent ROLE="ARCHIVIST" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
  </mets:metsHdr>
  <mets:dmdSec ID="MODSMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.5" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_VOLUME_0001">
          <mods:titleInfo>
            <mods:title>Pozdrav ze Vzorova</mods:title>
            <mods:subTitle>báseň o smyšleném městě</mods:subTitle>
          </mods:titleInfo>
          <mods:name type="personal" usage="primary">
            <mods:namePart type="family">Vymyšlený</mods:namePart>
            <mods:namePart type="given">Bořivoj</mods:namePart>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre>volume</mods:genre>
          <mods:genre authority="czenas">poezie</mods:genre>
          <mods:originInfo>
            <mods:place>
              <mods:placeTerm type="code" authority="marccountry">xr</mods:placeTerm>
            </mods:place>
            <mods:place>
              <mods:placeTerm type="text">Vzorov</mods:placeTerm>
            </mods:place>
            <mods:publisher>Smyšlené nakladatelství</mods:publisher>
            <mods:dateIssued>2013</mods:dateIssued>
            <mods:edition>První vydání</mods:edition>
            <mods:issuance>single unit</mods:issuance>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
            <mods:extent>1 list ; 21 cm</mods:extent>
          </mods:physicalDescription>
          <mods:abstract>Příležitostná báseň.</mods:abstract>
          <mods:note>Vydáno jako novoročenka</mods:note>
          <mods:subject authority="czenas">
            <mods:topic>města</mods:topic>
            <mods:geographic>Vzorov (Česko)</mods:geographic>
          </mods:subject>
          <mods:classification authority="udc">821.162.3-1</mods:classification>
          <mods:identifier type="uuid">7e41c0d2-93ab-4f57-a6e8-2c5d19b08f63</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000101</mods:identifier>
          <mods:identifier type="ccnb">cnb999000101</mods:identifier>
          <mods:identifier type="isbn">978-80-99999-21-4</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>TST 0101</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2013-11-19T09:30:00</mods:recordCreationDate>
            <mods:recordChangeDate>2013-11-20T14:10:00</mods:recordChangeDate>
            <mods:recordIdentifier source="XXX001">tst000000101</mods:recordIdentifier>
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
          <dc:title>Pozdrav ze Vzorova</dc:title>
          <dc:title>báseň o smyšleném městě</dc:title>
          <dc:creator>Vymyšlený, Bořivoj</dc:creator>
          <dc:type>model:monograph</dc:type>
          <dc:type>poezie</dc:type>
          <dc:coverage>xr</dc:coverage>
          <dc:coverage>Vzorov</dc:coverage>
          <dc:publisher>Smyšlené nakladatelství</dc:publisher>
          <dc:date>2013</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:format>1 list ; 21 cm</dc:format>
          <dc:description>Příležitostná báseň.</dc:description>
          <dc:description>Vydáno jako novoročenka</dc:description>
          <dc:subject>města</dc:subject>
          <dc:subject>Vzorov (Česko)</dc:subject>
          <dc:subject>821.162.3-1</dc:subject>
          <dc:identifier>uuid:7e41c0d2-93ab-4f57-a6e8-2c5d19b08f63</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000101</dc:identifier>
          <dc:identifier>ccnb:cnb999000101</dc:identifier>
          <dc:identifier>isbn:978-80-99999-21-4</dc:identifier>
          <dc:source>XXX001</dc:source>
          <dc:source>TST 0101</dc:source>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_tst001-000101_0001" MIMETYPE="image/jp2" SIZE="10213729" CHECKSUMTYPE="MD5" CHECKSUM="0f1099c6c3e1b258fd724452ccea71ff" SEQ="1" CREATED="2013-11-19T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000101_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000101_0002" MIMETYPE="image/jp2" SIZE="9930834" CHECKSUMTYPE="MD5" CHECKSUM="46d4ac7a5c3902b38963dc6e8534f457" SEQ="2" CREATED="2013-11-19T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000101_0002.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_tst001-000101_0001" MIMETYPE="image/jp2" SIZE="1104405" CHECKSUMTYPE="MD5" CHECKSUM="43000de01b2ed40ed3addccb2c33be0a" SEQ="1" CREATED="2013-11-19T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000101_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000101_0002" MIMETYPE="image/jp2" SIZE="956203" CHECKSUMTYPE="MD5" CHECKSUM="d4341aad06905269ed6f0b09f165c8ce" SEQ="2" CREATED="2013-11-19T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000101_0002.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_tst001-000101_0001" MIMETYPE="text/xml" SIZE="44264" CHECKSUMTYPE="MD5" CHECKSUM="2a3187853184ff27459142deccea2645" CREATED="2013-11-19T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000101_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000101_0002" MIMETYPE="text/xml" SIZE="45076" CHECKSUMTYPE="MD5" CHECKSUM="bb5d7385de08caa1a08179104a25e466" CREATED="2013-11-19T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000101_0002.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_tst001-000101_0001" MIMETYPE="text/plain" SIZE="1690" CHECKSUMTYPE="MD5" CHECKSUM="566002249b191bf4d8441b5616332aca" CREATED="2013-11-19T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000101_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000101_0002" MIMETYPE="text/plain" SIZE="1843" CHECKSUMTYPE="MD5" CHECKSUM="2d83a8233fb62d2c81862fc9634f806f" CREATED="2013-11-19T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000101_0002.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_tst001-000101_0001" MIMETYPE="text/xml" SIZE="27026" CHECKSUMTYPE="MD5" CHECKSUM="f1cfd99216df648647adec26793d0e45" SEQ="1" CREATED="2013-11-19T10:01:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000101_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000101_0002" MIMETYPE="text/xml" SIZE="29486" CHECKSUMTYPE="MD5" CHECKSUM="e8abb93f01d89a024cdce7a6d7288ff6" SEQ="2" CREATED="2013-11-19T10:02:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000101_0002.xml"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
    <mets:div ID="MONOGRAPH_0001" LABEL="Pozdrav ze Vzorova" TYPE="MONOGRAPH">
      <mets:div ID="VOLUME_0001" LABEL="Pozdrav ze Vzorova" TYPE="VOLUME" DMDID="MODSMD_VOLUME_0001"/>
    </mets:div>
  </mets:structMap>
  <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
    <mets:div ID="DIV_P_0000" LABEL="Pozdrav ze Vzorova, 2013" TYPE="monograph" DMDID="MODSMD_VOLUME_0001">
      <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="[1]" TYPE="titlePage">
        <mets:fptr FILEID="MC_tst001-000101_0001"/>
        <mets:fptr FILEID="UC_tst001-000101_0001"/>
        <mets:fptr FILEID="ALTO_tst001-000101_0001"/>
        <mets:fptr FILEID="TXT_tst001-000101_0001"/>
        <mets:fptr FILEID="AMD_tst001-000101_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="[2]" TYPE="normalPage">
        <mets:fptr FILEID="MC_tst001-000101_0002"/>
        <mets:fptr FILEID="UC_tst001-000101_0002"/>
        <mets:fptr FILEID="ALTO_tst001-000101_0002"/>
        <mets:fptr FILEID="TXT_tst001-000101_0002"/>
        <mets:fptr FILEID="AMD_tst001-000101_0002"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structLink>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0001"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0002"/>
  </mets:structLink>
</mets:mets>
