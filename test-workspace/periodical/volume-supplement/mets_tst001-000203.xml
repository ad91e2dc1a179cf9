<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<mets:mets xmlns:mets="http://www.loc.gov/METS/"
  xmlns:mods="http://www.loc.gov/mods/v3"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-6.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
  LABEL="Smyšlený sadař, Počasí, 1975" TYPE="Periodical">
  <mets:metsHdr CREATEDATE="2023-06-06T11:00:00" LASTMODDATE="2023-06-06T14:10:00">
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
            <mods:title>Smyšlený sadař</mods:title>
            <mods:subTitle>měsíčník pro přátele zahrad</mods:subTitle>
          </mods:titleInfo>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre>title</mods:genre>
          <mods:originInfo>
            <mods:place>
              <mods:placeTerm type="text">Smyšlenice</mods:placeTerm>
            </mods:place>
            <mods:publisher>Smyšlený spolek zahrádkářů</mods:publisher>
            <mods:dateIssued>1973-1984</mods:dateIssued>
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
          <mods:identifier type="uuid">2747a1b8-78b8-4629-adfd-970f5b3636a7</mods:identifier>
          <mods:identifier type="issn">9999-2035</mods:identifier>
          <mods:identifier type="ccnb">cnb999000203</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>P 203</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>aacr</mods:descriptionStandard>
            <mods:recordCreationDate encoding="iso8601">2023-06-06T11:00</mods:recordCreationDate>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_TITLE_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Smyšlený sadař</dc:title>
          <dc:title>měsíčník pro přátele zahrad</dc:title>
          <dc:coverage>Smyšlenice</dc:coverage>
          <dc:publisher>Smyšlený spolek zahrádkářů</dc:publisher>
          <dc:date>1973-1984</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:subject>635</dc:subject>
          <dc:source>XXX001</dc:source>
          <dc:source>P 203</dc:source>
          <dc:type>model:periodical</dc:type>
          <dc:identifier>uuid:2747a1b8-78b8-4629-adfd-970f5b3636a7</dc:identifier>
          <dc:identifier>issn:9999-2035</dc:identifier>
          <dc:identifier>ccnb:cnb999000203</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_VOLUME_0001" version="3.6">
          <mods:titleInfo>
            <mods:partNumber>3</mods:partNumber>
          </mods:titleInfo>
          <mods:genre>volume</mods:genre>
          <mods:originInfo>
            <mods:dateIssued>1975</mods:dateIssued>
          </mods:originInfo>
          <mods:identifier type="uuid">7c421689-5bc8-4b69-b4f7-3b08e4485098</mods:identifier>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:description>3</dc:description>
          <dc:date>1975</dc:date>
          <dc:type>model:periodicalvolume</dc:type>
          <dc:identifier>uuid:7c421689-5bc8-4b69-b4f7-3b08e4485098</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_SUPPL_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_SUPPL_0001" version="3.6">
          <mods:titleInfo>
            <mods:title>Počasí</mods:title>
          </mods:titleInfo>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre type="volume_supplement">supplement</mods:genre>
          <mods:originInfo>
            <mods:dateIssued>1975</mods:dateIssued>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
          </mods:physicalDescription>
          <mods:classification authority="udc">635</mods:classification>
          <mods:identifier type="uuid">8456ec26-b788-483a-9e53-7e3cf01da75b</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000203</mods:identifier>
          <mods:recordInfo>
            <mods:descriptionStandard>aacr</mods:descriptionStandard>
            <mods:recordCreationDate encoding="iso8601">2023-06-06T11:00</mods:recordCreationDate>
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
          <dc:date>1975</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:subject>635</dc:subject>
          <dc:type>model:supplement</dc:type>
          <dc:identifier>uuid:8456ec26-b788-483a-9e53-7e3cf01da75b</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000203</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0001" version="3.6">
          <mods:identifier type="uuid">900bf71b-7de0-4ef8-b7e7-4f4be5ec6bea</mods:identifier>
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
          <dc:coverage>[1]</dc:coverage>
          <dc:type>model:page</dc:type>
          <dc:identifier>uuid:900bf71b-7de0-4ef8-b7e7-4f4be5ec6bea</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0002" version="3.6">
          <mods:identifier type="uuid">2ab02350-da5f-4d3a-90a2-f71adb3add86</mods:identifier>
          <mods:part type="blank">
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
          <dc:coverage>[2]</dc:coverage>
          <dc:type>model:page</dc:type>
          <dc:identifier>uuid:2ab02350-da5f-4d3a-90a2-f71adb3add86</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0003">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0003" version="3.6">
          <mods:identifier type="uuid">28334442-7481-461d-b0d7-8f1a0650f752</mods:identifier>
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
          <dc:coverage>3</dc:coverage>
          <dc:type>model:page</dc:type>
          <dc:identifier>uuid:28334442-7481-461d-b0d7-8f1a0650f752</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0004">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0004" version="3.6">
          <mods:identifier type="uuid">5b498114-559d-4dac-be77-3a79af0d8b2a</mods:identifier>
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
          <dc:coverage>4</dc:coverage>
          <dc:type>model:page</dc:type>
          <dc:identifier>uuid:5b498114-559d-4dac-be77-3a79af0d8b2a</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_tst001-000203_0001" MIMETYPE="image/jp2" SIZE="8012" CHECKSUMTYPE="MD5" CHECKSUM="f9a248dfe0be2429b3c34a01880cbb5e" SEQ="1" CREATED="2023-06-06T10:01:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000203_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000203_0002" MIMETYPE="image/jp2" SIZE="5283" CHECKSUMTYPE="MD5" CHECKSUM="b528f5f03ff4cee0718623a00494373d" SEQ="2" CREATED="2023-06-06T10:02:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000203_0002.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000203_0003" MIMETYPE="image/jp2" SIZE="8779" CHECKSUMTYPE="MD5" CHECKSUM="4ea5d03feb29301d47c57ed4dfa2dd18" SEQ="3" CREATED="2023-06-06T10:03:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000203_0003.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000203_0004" MIMETYPE="image/jp2" SIZE="6934" CHECKSUMTYPE="MD5" CHECKSUM="3f45ebe9d1963a67f70b19c42c77dcfa" SEQ="4" CREATED="2023-06-06T10:04:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000203_0004.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_tst001-000203_0001" MIMETYPE="image/jp2" SIZE="14880" CHECKSUMTYPE="MD5" CHECKSUM="c103aa9bccc4e033ce7b95e76d521603" SEQ="1" CREATED="2023-06-06T10:01:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000203_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000203_0002" MIMETYPE="image/jp2" SIZE="10633" CHECKSUMTYPE="MD5" CHECKSUM="82f47242073a736a68adc94905acee2f" SEQ="2" CREATED="2023-06-06T10:02:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000203_0002.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000203_0003" MIMETYPE="image/jp2" SIZE="16232" CHECKSUMTYPE="MD5" CHECKSUM="483d6918153c68eaaa2f01465714447d" SEQ="3" CREATED="2023-06-06T10:03:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000203_0003.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000203_0004" MIMETYPE="image/jp2" SIZE="12872" CHECKSUMTYPE="MD5" CHECKSUM="308e653cb8d83445d1d09da188d9aacd" SEQ="4" CREATED="2023-06-06T10:04:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000203_0004.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_tst001-000203_0001" MIMETYPE="text/xml" SIZE="3458" CHECKSUMTYPE="MD5" CHECKSUM="d5175d85ae5eeec6305403e2a445e3bd" CREATED="2023-06-06T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000203_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000203_0002" MIMETYPE="text/xml" SIZE="2049" CHECKSUMTYPE="MD5" CHECKSUM="c1e020648e2400c32a0c8405956f977a" CREATED="2023-06-06T10:02:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000203_0002.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000203_0003" MIMETYPE="text/xml" SIZE="4340" CHECKSUMTYPE="MD5" CHECKSUM="eb529d5047c020f9d4076d122dfa7e41" CREATED="2023-06-06T10:03:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000203_0003.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000203_0004" MIMETYPE="text/xml" SIZE="2990" CHECKSUMTYPE="MD5" CHECKSUM="5ee369eb88deaa4680e97f0f17b39358" CREATED="2023-06-06T10:04:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000203_0004.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_tst001-000203_0001" MIMETYPE="text/plain" SIZE="45" CHECKSUMTYPE="MD5" CHECKSUM="ae0885c777c42c08010c7b528a6d1a21" CREATED="2023-06-06T10:01:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000203_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000203_0002" MIMETYPE="text/plain" SIZE="1" CHECKSUMTYPE="MD5" CHECKSUM="68b329da9893e34099c7d8ad5cb9c940" CREATED="2023-06-06T10:02:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000203_0002.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000203_0003" MIMETYPE="text/plain" SIZE="62" CHECKSUMTYPE="MD5" CHECKSUM="0794c25757c7fedc936546b3d7c61042" CREATED="2023-06-06T10:03:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000203_0003.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000203_0004" MIMETYPE="text/plain" SIZE="23" CHECKSUMTYPE="MD5" CHECKSUM="4e869115cfc5ebeff745397e5e7a865a" CREATED="2023-06-06T10:04:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000203_0004.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_tst001-000203_0001" MIMETYPE="text/xml" SIZE="31533" CHECKSUMTYPE="MD5" CHECKSUM="ab38d70a52706dcab28edf60a17148a4" SEQ="1" CREATED="2023-06-06T10:01:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000203_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000203_0002" MIMETYPE="text/xml" SIZE="31532" CHECKSUMTYPE="MD5" CHECKSUM="fc0757b46ab8414c6cddc62c2db4ae6a" SEQ="2" CREATED="2023-06-06T10:02:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000203_0002.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000203_0003" MIMETYPE="text/xml" SIZE="31533" CHECKSUMTYPE="MD5" CHECKSUM="b869f50ca145f1074aedd17275cf5aea" SEQ="3" CREATED="2023-06-06T10:03:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000203_0003.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000203_0004" MIMETYPE="text/xml" SIZE="31533" CHECKSUMTYPE="MD5" CHECKSUM="ff0ffb4b9b01f53032122a976605e74b" SEQ="4" CREATED="2023-06-06T10:04:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000203_0004.xml"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
    <mets:div ID="TITLE_0001" LABEL="Smyšlený sadař" TYPE="PERIODICAL_TITLE" DMDID="MODSMD_TITLE_0001">
      <mets:div ID="VOLUME_0001" LABEL="Smyšlený sadař" TYPE="PERIODICAL_VOLUME" DMDID="MODSMD_VOLUME_0001">
        <mets:div ID="SUPPL_0001" LABEL="Počasí" TYPE="SUPPLEMENT" DMDID="MODSMD_SUPPL_0001"/></mets:div>
      </mets:div>
    </mets:structMap>
  <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
    <mets:div ID="DIV_P_0000" LABEL="Smyšlený sadař, Počasí, 1975" TYPE="Periodical" DMDID="MODSMD_SUPPL_0001">
      <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="[1]" TYPE="titlePage" DMDID="MODSMD_PAGE_0001">
        <mets:fptr FILEID="MC_tst001-000203_0001"/>
        <mets:fptr FILEID="UC_tst001-000203_0001"/>
        <mets:fptr FILEID="ALTO_tst001-000203_0001"/>
        <mets:fptr FILEID="TXT_tst001-000203_0001"/>
        <mets:fptr FILEID="AMD_tst001-000203_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="[2]" TYPE="blank" DMDID="MODSMD_PAGE_0002">
        <mets:fptr FILEID="MC_tst001-000203_0002"/>
        <mets:fptr FILEID="UC_tst001-000203_0002"/>
        <mets:fptr FILEID="ALTO_tst001-000203_0002"/>
        <mets:fptr FILEID="TXT_tst001-000203_0002"/>
        <mets:fptr FILEID="AMD_tst001-000203_0002"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0003" ORDER="3" ORDERLABEL="3" TYPE="normalPage" DMDID="MODSMD_PAGE_0003">
        <mets:fptr FILEID="MC_tst001-000203_0003"/>
        <mets:fptr FILEID="UC_tst001-000203_0003"/>
        <mets:fptr FILEID="ALTO_tst001-000203_0003"/>
        <mets:fptr FILEID="TXT_tst001-000203_0003"/>
        <mets:fptr FILEID="AMD_tst001-000203_0003"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0004" ORDER="4" ORDERLABEL="4" TYPE="normalPage" DMDID="MODSMD_PAGE_0004">
        <mets:fptr FILEID="MC_tst001-000203_0004"/>
        <mets:fptr FILEID="UC_tst001-000203_0004"/>
        <mets:fptr FILEID="ALTO_tst001-000203_0004"/>
        <mets:fptr FILEID="TXT_tst001-000203_0004"/>
        <mets:fptr FILEID="AMD_tst001-000203_0004"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structLink>
    <mets:smLink xlink:from="SUPPL_0001" xlink:to="DIV_P_PAGE_0001"/>
    <mets:smLink xlink:from="SUPPL_0001" xlink:to="DIV_P_PAGE_0002"/>
    <mets:smLink xlink:from="SUPPL_0001" xlink:to="DIV_P_PAGE_0003"/>
    <mets:smLink xlink:from="SUPPL_0001" xlink:to="DIV_P_PAGE_0004"/></mets:structLink>
</mets:mets>
