<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<mets:mets LABEL="Smyšlený most, 2021" TYPE="Monograph" xmlns:mets="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-6.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <mets:metsHdr CREATEDATE="2023-06-05T10:15:00" LASTMODDATE="2023-06-05T10:15:00">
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
            <mods:title>Smyšlený most</mods:title>
            <mods:subTitle>krátký obrázek</mods:subTitle>
          </mods:titleInfo>
          <mods:name type="personal" usage="primary">
            <mods:namePart type="family">Smyšlená</mods:namePart>
            <mods:namePart type="given">Alena</mods:namePart>
            <mods:nameIdentifier>tst0000001</mods:nameIdentifier>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre>volume</mods:genre>
          <mods:genre authority="marcgt">novel</mods:genre>
          <mods:originInfo eventType="publication">
            <mods:place>
              <mods:placeTerm type="code" authority="marccountry">xr</mods:placeTerm>
            </mods:place>
            <mods:place>
              <mods:placeTerm type="text">Lhota</mods:placeTerm>
            </mods:place>
            <mods:publisher>Smyšlené nakladatelství</mods:publisher>
            <mods:dateIssued>2021</mods:dateIssued>
            <mods:dateIssued encoding="marc">2021</mods:dateIssued>
            <mods:edition>První vydání</mods:edition>
            <mods:issuance>monographic</mods:issuance>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
            <mods:form authority="marccategory">text</mods:form>
            <mods:form authority="marcsmd">běžný tisk</mods:form>
            <mods:form type="media" authority="rdamedia">bez média</mods:form>
            <mods:form type="carrier" authority="rdacarrier">svazek</mods:form>
            <mods:extent>2 strany ; 21 cm</mods:extent>
          </mods:physicalDescription>
          <mods:note type="statement of responsibility">Alena Smyšlená</mods:note>
          <mods:classification authority="udc">821.162.3-3</mods:classification>
          <mods:identifier type="uuid">8fd5d0fa-7b31-4ac9-9fcc-94416dae9959</mods:identifier>
          <mods:identifier type="ccnb">cnb999000011</mods:identifier>
          <mods:identifier type="isbn">978-80-99999-11-5</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000011</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>A 2021/11</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>rda</mods:descriptionStandard>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T10:15:00</mods:recordCreationDate>
            <mods:recordIdentifier source="XXX001">tst20210000011</mods:recordIdentifier>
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
          <dc:title>Smyšlený most</dc:title>
          <dc:title>krátký obrázek</dc:title>
          <dc:creator>Smyšlená, Alena</dc:creator>
          <dc:creator>tst0000001</dc:creator>
          <dc:type>model:monograph</dc:type>
          <dc:type>novel</dc:type>
          <dc:coverage>xr</dc:coverage>
          <dc:coverage>Lhota</dc:coverage>
          <dc:publisher>Smyšlené nakladatelství</dc:publisher>
          <dc:date>2021</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:format>text</dc:format>
          <dc:format>běžný tisk</dc:format>
          <dc:format>bez média</dc:format>
          <dc:format>svazek</dc:format>
          <dc:format>2 strany ; 21 cm</dc:format>
          <dc:description>Alena Smyšlená</dc:description>
          <dc:subject>821.162.3-3</dc:subject>
          <dc:identifier>uuid:8fd5d0fa-7b31-4ac9-9fcc-94416dae9959</dc:identifier>
          <dc:identifier>ccnb:cnb999000011</dc:identifier>
          <dc:identifier>isbn:978-80-99999-11-5</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000011</dc:identifier>
          <dc:source>XXX001</dc:source>
          <dc:source>A 2021/11</dc:source>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0001" version="3.6">
          <mods:identifier type="uuid">382b08f4-acc8-429b-b00c-dc3f3752fc71</mods:identifier>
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
          <dc:type>model:page</dc:type>
          <dc:coverage>[1]</dc:coverage>
          <dc:identifier>uuid:382b08f4-acc8-429b-b00c-dc3f3752fc71</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0002" version="3.6">
          <mods:identifier type="uuid">1fc007c3-ca96-4de7-aa76-ef9d1f02efe9</mods:identifier>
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
              <mods:number>2</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre type="normalPage">page</mods:genre>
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
          <dc:coverage>2</dc:coverage>
          <dc:identifier>uuid:1fc007c3-ca96-4de7-aa76-ef9d1f02efe9</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_0001" MIMETYPE="image/jp2" SIZE="8114" CHECKSUMTYPE="MD5" CHECKSUM="92eaf7fe620b0a96cd14fe421116131d" SEQ="1" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000011_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_0002" MIMETYPE="image/jp2" SIZE="7768" CHECKSUMTYPE="MD5" CHECKSUM="658bb9043475846df36c4a7f436609cc" SEQ="2" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000011_0002.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_0001" MIMETYPE="image/jp2" SIZE="14074" CHECKSUMTYPE="MD5" CHECKSUM="837c1a28b6993100c2291a516639fd06" SEQ="1" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000011_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_0002" MIMETYPE="image/jp2" SIZE="14084" CHECKSUMTYPE="MD5" CHECKSUM="77fc4987f793e4a5840fca5d00b79d8c" SEQ="2" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000011_0002.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_0001" MIMETYPE="text/xml" SIZE="3061" CHECKSUMTYPE="MD5" CHECKSUM="995ef734dbb37dff6fd78610cf8f5625" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000011_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_0002" MIMETYPE="text/xml" SIZE="3581" CHECKSUMTYPE="MD5" CHECKSUM="45a0f8c59c5c53f5ea0ba423dbb543a3" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000011_0002.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_0001" MIMETYPE="text/plain" SIZE="28" CHECKSUMTYPE="MD5" CHECKSUM="83e36135a068a3e8567e5cff53f5867f" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000011_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_0002" MIMETYPE="text/plain" SIZE="31" CHECKSUMTYPE="MD5" CHECKSUM="311397550b71794c6291090dfda09a0a" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000011_0002.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_0001" MIMETYPE="text/xml" SIZE="29699" CHECKSUMTYPE="MD5" CHECKSUM="6c46e51063690efa32f4977d58fe8d9d" SEQ="1" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000011_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_0002" MIMETYPE="text/xml" SIZE="29699" CHECKSUMTYPE="MD5" CHECKSUM="791cafcd74185d192269ed9c9f7a7fbf" SEQ="2" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000011_0002.xml"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
    <mets:div ID="MONOGRAPH_0001" LABEL="Smyšlený most" TYPE="MONOGRAPH">
      <mets:div ID="VOLUME_0001" LABEL="Smyšlený most" TYPE="VOLUME" DMDID="MODSMD_VOLUME_0001"/>
    </mets:div>
  </mets:structMap>
  <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
    <mets:div ID="DIV_P_0000" LABEL="Smyšlený most, 2021" TYPE="Monograph" DMDID="MODSMD_VOLUME_0001">
      <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="[1]" TYPE="titlePage" DMDID="MODSMD_PAGE_0001">
        <mets:fptr FILEID="MC_0001"/>
        <mets:fptr FILEID="UC_0001"/>
        <mets:fptr FILEID="ALTO_0001"/>
        <mets:fptr FILEID="TXT_0001"/>
        <mets:fptr FILEID="AMD_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="2" TYPE="normalPage" DMDID="MODSMD_PAGE_0002">
        <mets:fptr FILEID="MC_0002"/>
        <mets:fptr FILEID="UC_0002"/>
        <mets:fptr FILEID="ALTO_0002"/>
        <mets:fptr FILEID="TXT_0002"/>
        <mets:fptr FILEID="AMD_0002"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structLink>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0001"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0002"/>
  </mets:structLink>
</mets:mets>
