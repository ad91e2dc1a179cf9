<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<mets:mets LABEL="Smyšlený mlýn, 2021" TYPE="Monograph" xmlns:mets="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-6.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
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
            <mods:title>Smyšlený mlýn</mods:title>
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
            <mods:languageTerm type="code" authority="iso639-2b">CZE</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">print</mods:form>
            <mods:form authority="marccategory">text</mods:form>
            <mods:form authority="marcsmd">běžný tisk</mods:form>
            <mods:form type="media" authority="rdamedia">bez média</mods:form>
            <mods:form type="carrier" authority="rdacarrier">svazek</mods:form>
            <mods:extent>4 strany ; 21 cm</mods:extent>
          </mods:physicalDescription>
          <mods:note type="statement of responsibility">Alena Smyšlená</mods:note>
          <mods:classification authority="udc">821.162.3-3</mods:classification>
          <mods:identifier type="uuid">4dd2820c-119f-44bf-85b3-ad01f8ebd9f5</mods:identifier>
          <mods:identifier type="ccnb">cnb999000010</mods:identifier>
          <mods:identifier type="isbn">978-80-99999-10-8</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000010</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>A 2021/10</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>rda</mods:descriptionStandard>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T10:15:00</mods:recordCreationDate>
            <mods:recordIdentifier source="XXX001">tst20210000010</mods:recordIdentifier>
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
          <dc:title>Smyšlený mlýn</dc:title>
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
          <dc:format>4 strany ; 21 cm</dc:format>
          <dc:description>Alena Smyšlená</dc:description>
          <dc:subject>821.162.3-3</dc:subject>
          <dc:identifier>uuid:4dd2820c-119f-44bf-85b3-ad01f8ebd9f5</dc:identifier>
          <dc:identifier>ccnb:cnb999000010</dc:identifier>
          <dc:identifier>isbn:978-80-99999-10-8</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000010</dc:identifier>
          <dc:source>XXX001</dc:source>
          <dc:source>A 2021/10</dc:source>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0001" version="3.6">
          <mods:identifier type="uuid">c43318b7-e6ca-44fa-bea8-ba4192a0b6d9</mods:identifier>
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
          <dc:identifier>uuid:c43318b7-e6ca-44fa-bea8-ba4192a0b6d9</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0002" version="3.6">
          <mods:identifier type="uuid">fcaeb57e-6039-4418-b507-d23a82858593</mods:identifier>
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
          <dc:identifier>uuid:fcaeb57e-6039-4418-b507-d23a82858593</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0003">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0003" version="3.6">
          <mods:identifier type="uuid">170d5f6d-f579-4b5e-b871-e41e460f5d65</mods:identifier>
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
          <dc:type>model:page</dc:type>
          <dc:coverage>8</dc:coverage>
          <dc:identifier>uuid:170d5f6d-f579-4b5e-b871-e41e460f5d65</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0004">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0004" version="3.6">
          <mods:identifier type="uuid">ad4aa5b9-f733-4352-a96a-6f25b3b56b01</mods:identifier>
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
          <dc:type>model:page</dc:type>
          <dc:coverage>4</dc:coverage>
          <dc:identifier>uuid:ad4aa5b9-f733-4352-a96a-6f25b3b56b01</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_0001" MIMETYPE="image/jp2" SIZE="8114" CHECKSUMTYPE="MD5" CHECKSUM="92eaf7fe620b0a96cd14fe421116131d" SEQ="1" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000010_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_0002" MIMETYPE="image/jp2" SIZE="8117" CHECKSUMTYPE="MD5" CHECKSUM="fa6caa14254cba1b68e76b5c5a2e9d26" SEQ="2" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000010_0002.jp2"/>
      </mets:file>
      <mets:file ID="MC_0003" MIMETYPE="image/jp2" SIZE="8117" CHECKSUMTYPE="MD5" CHECKSUM="fa6caa14254cba1b68e76b5c5a2e9d26" SEQ="3" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000010_0003.jp2"/>
      </mets:file>
      <mets:file ID="MC_0004" MIMETYPE="image/jp2" SIZE="7782" CHECKSUMTYPE="MD5" CHECKSUM="4e916289599fb66ddd296a2761d40184" SEQ="4" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000010_0004.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_0001" MIMETYPE="image/jp2" SIZE="14065" CHECKSUMTYPE="MD5" CHECKSUM="f5a17727fc8cb7ca0a17633a80c6b7f5" SEQ="1" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000010_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_0002" MIMETYPE="image/jp2" SIZE="15708" CHECKSUMTYPE="MD5" CHECKSUM="28b9a5bc80df31dbfe72d5231068a43f" SEQ="2" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000010_0002.jp2"/>
      </mets:file>
      <mets:file ID="UC_0003" MIMETYPE="image/jp2" SIZE="15698" CHECKSUMTYPE="MD5" CHECKSUM="1f22eb2387fa1052f852ce28b34f456d" SEQ="3" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000010_0003.jp2"/>
      </mets:file>
      <mets:file ID="UC_0004" MIMETYPE="image/jp2" SIZE="14078" CHECKSUMTYPE="MD5" CHECKSUM="7e24602d0b1beaa449bba29d9410aa5c" SEQ="4" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000010_0004.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_0001" MIMETYPE="text/xml" SIZE="3062" CHECKSUMTYPE="MD5" CHECKSUM="01e6ee3cad43b13ca9560964a30ae8ad" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000010_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_0002" MIMETYPE="text/xml" SIZE="3933" CHECKSUMTYPE="MD5" CHECKSUM="cb7f159b8f3a5a7398aa16bac993a45f" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000010_0002.xml"/>
      </mets:file>
      <mets:file ID="ALTO_0003" MIMETYPE="text/xml" SIZE="3930" CHECKSUMTYPE="MD5" CHECKSUM="ea4fa7d2fbee6c4e03811543232635e6" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000010_0003.xml"/>
      </mets:file>
      <mets:file ID="ALTO_0004" MIMETYPE="text/xml" SIZE="3754" CHECKSUMTYPE="MD5" CHECKSUM="a3664d5c8efefbcac88b9349fc0ffc90" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000010_0004.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_0001" MIMETYPE="text/plain" SIZE="29" CHECKSUMTYPE="MD5" CHECKSUM="52ce219e41b35fd1f5273c0aa9e2228b" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000010_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_0002" MIMETYPE="text/plain" SIZE="47" CHECKSUMTYPE="MD5" CHECKSUM="b9399339799a1ab3baf2e13f69cd8a37" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000010_0002.txt"/>
      </mets:file>
      <mets:file ID="TXT_0003" MIMETYPE="text/plain" SIZE="43" CHECKSUMTYPE="MD5" CHECKSUM="f9b3daef233c185c4dc344a676e38a78" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000010_0003.txt"/>
      </mets:file>
      <mets:file ID="TXT_0004" MIMETYPE="text/plain" SIZE="37" CHECKSUMTYPE="MD5" CHECKSUM="cee2910c753d79962b272e9c008d6891" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000010_0004.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_0001" MIMETYPE="text/xml" SIZE="29700" CHECKSUMTYPE="MD5" CHECKSUM="a4451059e10bc83dfcbc63ba4eae45b3" SEQ="1" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000010_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_0002" MIMETYPE="text/xml" SIZE="29687" CHECKSUMTYPE="MD5" CHECKSUM="8c6669aeadc6e2e6e7120ea8f6a0b325" SEQ="2" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000010_0002.xml"/>
      </mets:file>
      <mets:file ID="AMD_0003" MIMETYPE="text/xml" SIZE="29687" CHECKSUMTYPE="MD5" CHECKSUM="40e798c83f5c95f796f040dbea9d619e" SEQ="3" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000010_0003.xml"/>
      </mets:file>
      <mets:file ID="AMD_0004" MIMETYPE="text/xml" SIZE="29700" CHECKSUMTYPE="MD5" CHECKSUM="c89b0af055e6c6a1cb8349e80f18b052" SEQ="4" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000010_0004.xml"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
    <mets:div ID="MONOGRAPH_0001" LABEL="Smyšlený mlýn" TYPE="MONOGRAPH">
      <mets:div ID="VOLUME_0001" LABEL="Smyšlený mlýn" TYPE="VOLUME" DMDID="MODSMD_VOLUME_0001"/>
    </mets:div>
  </mets:structMap>
  <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
    <mets:div ID="DIV_P_0000" LABEL="Smyšlený mlýn, 2021" TYPE="Monograph" DMDID="MODSMD_VOLUME_0001">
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
      <mets:div ID="DIV_P_PAGE_0003" ORDER="3" ORDERLABEL="8" TYPE="normalPage" DMDID="MODSMD_PAGE_0003">
        <mets:fptr FILEID="MC_0003"/>
        <mets:fptr FILEID="UC_0003"/>
        <mets:fptr FILEID="ALTO_0003"/>
        <mets:fptr FILEID="TXT_0003"/>
        <mets:fptr FILEID="AMD_0003"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0004" ORDER="4" ORDERLABEL="4" TYPE="normalPage" DMDID="MODSMD_PAGE_0004">
        <mets:fptr FILEID="MC_0004"/>
        <mets:fptr FILEID="UC_0004"/>
        <mets:fptr FILEID="ALTO_0004"/>
        <mets:fptr FILEID="TXT_0004"/>
        <mets:fptr FILEID="AMD_0004"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structLink>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0001"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0002"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0003"/>
    <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0004"/>
  </mets:structLink>
</mets:mets>
