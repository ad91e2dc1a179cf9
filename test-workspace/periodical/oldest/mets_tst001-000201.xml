<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<mets:mets xmlns:mets="http://www.loc.gov/METS/"
  xmlns:mods="http://www.loc.gov/mods/v3"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-5.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
  LABEL="Smyšlený zahradník, 5, 01.05.1931" TYPE="Periodical">
  <mets:metsHdr CREATEDATE="2012-09-10T11:00:00" LASTMODDATE="2012-09-10T14:10:00">
    <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
    <mets:agent ROLE="ARCHIVIST" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
  </mets:metsHdr>
  <mets:dmdSec ID="MODSMD_TITLE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.5" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_TITLE_0001">
          <mods:titleInfo>
            <mods:title>Smyšlený zahradník</mods:title>
            <mods:subTitle>měsíčník pro přátele zahrad</mods:subTitle>
          </mods:titleInfo>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre>title</mods:genre>
          <mods:originInfo>
            <mods:place>
              <mods:placeTerm type="text">Smyšlenice</mods:placeTerm>
            </mods:place>
            <mods:publisher>Smyšlený spolek zahrádkářů</mods:publisher>
            <mods:dateIssued>1929-1940</mods:dateIssued>
            <mods:issuance>continuing</mods:issuance>
            <mods:frequency>měsíčně</mods:frequency>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
          </mods:physicalDescription>
          <mods:classification authority="udc">635</mods:classification>
          <mods:identifier type="uuid">2bd08282-4f04-426e-a577-e45427a43d02</mods:identifier>
          <mods:identifier type="issn">9999-2019</mods:identifier>
          <mods:identifier type="ccnb">cnb999000201</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>P 201</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:recordCreationDate encoding="iso8601">2012-09-10T11:00</mods:recordCreationDate>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_TITLE_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Smyšlený zahradník</dc:title>
          <dc:title>měsíčník pro přátele zahrad</dc:title>
          <dc:coverage>Smyšlenice</dc:coverage>
          <dc:publisher>Smyšlený spolek zahrádkářů</dc:publisher>
          <dc:date>1929-1940</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:subject>635</dc:subject>
          <dc:source>XXX001</dc:source>
          <dc:source>P 201</dc:source>
          <dc:type>title</dc:type>
          <dc:identifier>uuid:2bd08282-4f04-426e-a577-e45427a43d02</dc:identifier>
          <dc:identifier>issn:9999-2019</dc:identifier>
          <dc:identifier>ccnb:cnb999000201</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.5" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_VOLUME_0001">
          <mods:titleInfo>
            <mods:partNumber>3</mods:partNumber>
          </mods:titleInfo>
          <mods:genre>volume</mods:genre>
          <mods:originInfo>
            <mods:dateIssued>1931</mods:dateIssued>
          </mods:originInfo>
          <mods:identifier type="uuid">b692cb77-4817-4a9c-b63f-a3ead83e765e</mods:identifier>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:description>3</dc:description>
          <dc:date>1931</dc:date>
          <dc:type>volume</dc:type>
          <dc:identifier>uuid:b692cb77-4817-4a9c-b63f-a3ead83e765e</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_ISSUE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.5" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_ISSUE_0001">
          <mods:titleInfo>
            <mods:title>Smyšlený zahradník</mods:title>
            <mods:partNumber>5</mods:partNumber>
          </mods:titleInfo>
          <mods:genre type="normal">issue</mods:genre>
          <mods:originInfo>
            <mods:dateIssued>01.05.1931</mods:dateIssued>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:identifier type="uuid">3d30ae9a-20a9-429b-9925-db60b7b6028d</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000201</mods:identifier>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_ISSUE_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Smyšlený zahradník</dc:title>
          <dc:description>5</dc:description>
          <dc:date>01.05.1931</dc:date>
          <dc:language>cze</dc:language>
          <dc:type>issue</dc:type>
          <dc:identifier>uuid:3d30ae9a-20a9-429b-9925-db60b7b6028d</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000201</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_ART_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.5" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_ART_0001">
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
          <mods:genre type="news">article</mods:genre>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:subject>
            <mods:topic>zahrady</mods:topic>
          </mods:subject>
          <mods:identifier type="uuid">5fffbc89-f323-42f2-a1e7-6a1899875108</mods:identifier>
          <mods:recordInfo>
            <mods:recordCreationDate encoding="iso8601">2012-09-10T11:00</mods:recordCreationDate>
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
          <dc:type>article</dc:type>
          <dc:identifier>uuid:5fffbc89-f323-42f2-a1e7-6a1899875108</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_ART_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.5" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_ART_0002">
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
          <mods:identifier type="uuid">bb75730e-e0db-4be4-9f2c-cfbafd545910</mods:identifier>
          <mods:recordInfo>
            <mods:recordCreationDate encoding="iso8601">2012-09-10T11:00</mods:recordCreationDate>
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
          <dc:type>article</dc:type>
          <dc:identifier>uuid:bb75730e-e0db-4be4-9f2c-cfbafd545910</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_SUPPL_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.5" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_SUPPL_0001">
          <mods:titleInfo>
            <mods:title>Počasí</mods:title>
          </mods:titleInfo>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre>issue_supplement</mods:genre>
          <mods:originInfo>
            <mods:dateIssued>01.05.1931</mods:dateIssued>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
          </mods:physicalDescription>
          <mods:classification authority="udc">635</mods:classification>
          <mods:identifier type="uuid">6c38bb71-593c-4186-a4b8-380e35fc96d2</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000301</mods:identifier>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_SUPPL_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Počasí</dc:title>
          <dc:date>01.05.1931</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:subject>635</dc:subject>
          <dc:type>issue_supplement</dc:type>
          <dc:identifier>uuid:6c38bb71-593c-4186-a4b8-380e35fc96d2</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000301</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_tst001-000201_0001" MIMETYPE="image/jp2" SIZE="8012" CHECKSUMTYPE="MD5" CHECKSUM="f9a248dfe0be2429b3c34a01880cbb5e" SEQ="1" CREATED="2012-09-10T10:01:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000201_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000201_0002" MIMETYPE="image/jp2" SIZE="5283" CHECKSUMTYPE="MD5" CHECKSUM="b528f5f03ff4cee0718623a00494373d" SEQ="2" CREATED="2012-09-10T10:02:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000201_0002.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000201_0003" MIMETYPE="image/jp2" SIZE="8779" CHECKSUMTYPE="MD5" CHECKSUM="4ea5d03feb29301d47c57ed4dfa2dd18" SEQ="3" CREATED="2012-09-10T10:03:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000201_0003.jp2"/>
      </mets:file>
      <mets:file ID="MC_tst001-000201_0004" MIMETYPE="image/jp2" SIZE="6934" CHECKSUMTYPE="MD5" CHECKSUM="3f45ebe9d1963a67f70b19c42c77dcfa" SEQ="4" CREATED="2012-09-10T10:04:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000201_0004.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_tst001-000201_0001" MIMETYPE="image/jp2" SIZE="14880" CHECKSUMTYPE="MD5" CHECKSUM="c103aa9bccc4e033ce7b95e76d521603" SEQ="1" CREATED="2012-09-10T10:01:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000201_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000201_0002" MIMETYPE="image/jp2" SIZE="10633" CHECKSUMTYPE="MD5" CHECKSUM="82f47242073a736a68adc94905acee2f" SEQ="2" CREATED="2012-09-10T10:02:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000201_0002.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000201_0003" MIMETYPE="image/jp2" SIZE="16232" CHECKSUMTYPE="MD5" CHECKSUM="483d6918153c68eaaa2f01465714447d" SEQ="3" CREATED="2012-09-10T10:03:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000201_0003.jp2"/>
      </mets:file>
      <mets:file ID="UC_tst001-000201_0004" MIMETYPE="image/jp2" SIZE="12872" CHECKSUMTYPE="MD5" CHECKSUM="308e653cb8d83445d1d09da188d9aacd" SEQ="4" CREATED="2012-09-10T10:04:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000201_0004.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_tst001-000201_0001" MIMETYPE="text/xml" SIZE="3458" CHECKSUMTYPE="MD5" CHECKSUM="d5175d85ae5eeec6305403e2a445e3bd" CREATED="2012-09-10T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000201_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000201_0002" MIMETYPE="text/xml" SIZE="2049" CHECKSUMTYPE="MD5" CHECKSUM="c1e020648e2400c32a0c8405956f977a" CREATED="2012-09-10T10:02:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000201_0002.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000201_0003" MIMETYPE="text/xml" SIZE="4340" CHECKSUMTYPE="MD5" CHECKSUM="eb529d5047c020f9d4076d122dfa7e41" CREATED="2012-09-10T10:03:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000201_0003.xml"/>
      </mets:file>
      <mets:file ID="ALTO_tst001-000201_0004" MIMETYPE="text/xml" SIZE="2990" CHECKSUMTYPE="MD5" CHECKSUM="5ee369eb88deaa4680e97f0f17b39358" CREATED="2012-09-10T10:04:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000201_0004.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_tst001-000201_0001" MIMETYPE="text/plain" SIZE="45" CHECKSUMTYPE="MD5" CHECKSUM="ae0885c777c42c08010c7b528a6d1a21" CREATED="2012-09-10T10:01:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000201_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000201_0002" MIMETYPE="text/plain" SIZE="1" CHECKSUMTYPE="MD5" CHECKSUM="68b329da9893e34099c7d8ad5cb9c940" CREATED="2012-09-10T10:02:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000201_0002.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000201_0003" MIMETYPE="text/plain" SIZE="62" CHECKSUMTYPE="MD5" CHECKSUM="0794c25757c7fedc936546b3d7c61042" CREATED="2012-09-10T10:03:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000201_0003.txt"/>
      </mets:file>
      <mets:file ID="TXT_tst001-000201_0004" MIMETYPE="text/plain" SIZE="23" CHECKSUMTYPE="MD5" CHECKSUM="4e869115cfc5ebeff745397e5e7a865a" CREATED="2012-09-10T10:04:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000201_0004.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_tst001-000201_0001" MIMETYPE="text/xml" SIZE="31533" CHECKSUMTYPE="MD5" CHECKSUM="ab38d70a52706dcab28edf60a17148a4" SEQ="1" CREATED="2012-09-10T10:01:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000201_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000201_0002" MIMETYPE="text/xml" SIZE="31532" CHECKSUMTYPE="MD5" CHECKSUM="fc0757b46ab8414c6cddc62c2db4ae6a" SEQ="2" CREATED="2012-09-10T10:02:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000201_0002.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000201_0003" MIMETYPE="text/xml" SIZE="31533" CHECKSUMTYPE="MD5" CHECKSUM="b869f50ca145f1074aedd17275cf5aea" SEQ="3" CREATED="2012-09-10T10:03:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000201_0003.xml"/>
      </mets:file>
      <mets:file ID="AMD_tst001-000201_0004" MIMETYPE="text/xml" SIZE="31533" CHECKSUMTYPE="MD5" CHECKSUM="ff0ffb4b9b01f53032122a976605e74b" SEQ="4" CREATED="2012-09-10T10:04:55">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000201_0004.xml"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
    <mets:div ID="TITLE_0001" LABEL="Smyšlený zahradník" TYPE="PERIODICAL_TITLE" DMDID="MODSMD_TITLE_0001">
      <mets:div ID="VOLUME_0001" LABEL="Smyšlený zahradník" TYPE="PERIODICAL_VOLUME" DMDID="MODSMD_VOLUME_0001">
        <mets:div ID="ISSUE_0001" LABEL="Smyšlený zahradník" TYPE="ISSUE" DMDID="MODSMD_ISSUE_0001">
          <mets:div ID="ARTICLE_0001" LABEL="Rok ve smyšlené zahradě" TYPE="ARTICLE" DMDID="MODSMD_ART_0001" ORDER="1">
            <mets:div ID="ARTICLE_0001_1" TYPE="TITLE" ORDER="1">
              <mets:fptr>
                <mets:area FILEID="ALTO_tst001-000201_0001" BEGIN="P1_TB0001" BETYPE="IDREF"/></mets:fptr>
              </mets:div>
              <mets:div ID="ARTICLE_0001_2" TYPE="AUTHOR" ORDER="2">
                <mets:fptr>
                  <mets:area FILEID="ALTO_tst001-000201_0001" BEGIN="P1_TB0002" BETYPE="IDREF"/></mets:fptr>
                </mets:div>
              </mets:div>
              <mets:div ID="ARTICLE_0002" LABEL="Jaro" TYPE="ARTICLE" DMDID="MODSMD_ART_0002" ORDER="2">
                <mets:div ID="ARTICLE_0002_1" TYPE="TITLE" ORDER="1">
                  <mets:fptr>
                    <mets:area FILEID="ALTO_tst001-000201_0003" BEGIN="P3_TB0001" BETYPE="IDREF"/></mets:fptr>
                  </mets:div>
                  <mets:div ID="ARTICLE_0002_2" TYPE="NORMAL_TEXT" ORDER="2">
                    <mets:fptr>
                      <mets:area FILEID="ALTO_tst001-000201_0003" BEGIN="P3_TB0002" BETYPE="IDREF"/></mets:fptr>
                    </mets:div>
                  </mets:div>
                  <mets:div ID="SUPPL_0001" LABEL="Počasí" TYPE="SUPPLEMENT" DMDID="MODSMD_SUPPL_0001"/></mets:div>
                </mets:div>
              </mets:div>
            </mets:structMap>
  <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
    <mets:div ID="DIV_P_0000" LABEL="Smyšlený zahradník, 5, 01.05.1931" TYPE="Periodical" DMDID="MODSMD_ISSUE_0001">
      <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="[17]" TYPE="titlePage">
        <mets:fptr FILEID="MC_tst001-000201_0001"/>
        <mets:fptr FILEID="UC_tst001-000201_0001"/>
        <mets:fptr FILEID="ALTO_tst001-000201_0001"/>
        <mets:fptr FILEID="TXT_tst001-000201_0001"/>
        <mets:fptr FILEID="AMD_tst001-000201_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="[18]" TYPE="blank">
        <mets:fptr FILEID="MC_tst001-000201_0002"/>
        <mets:fptr FILEID="UC_tst001-000201_0002"/>
        <mets:fptr FILEID="ALTO_tst001-000201_0002"/>
        <mets:fptr FILEID="TXT_tst001-000201_0002"/>
        <mets:fptr FILEID="AMD_tst001-000201_0002"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0003" ORDER="3" ORDERLABEL="19" TYPE="normalPage">
        <mets:fptr FILEID="MC_tst001-000201_0003"/>
        <mets:fptr FILEID="UC_tst001-000201_0003"/>
        <mets:fptr FILEID="ALTO_tst001-000201_0003"/>
        <mets:fptr FILEID="TXT_tst001-000201_0003"/>
        <mets:fptr FILEID="AMD_tst001-000201_0003"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0004" ORDER="4" ORDERLABEL="[1]" TYPE="normalPage">
        <mets:fptr FILEID="MC_tst001-000201_0004"/>
        <mets:fptr FILEID="UC_tst001-000201_0004"/>
        <mets:fptr FILEID="ALTO_tst001-000201_0004"/>
        <mets:fptr FILEID="TXT_tst001-000201_0004"/>
        <mets:fptr FILEID="AMD_tst001-000201_0004"/>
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
