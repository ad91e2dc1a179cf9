<?xml version="1.0" encoding="UTF-8"?>
<mets:mets LABEL="Smyšlený sadař, 2, 02.1925" TYPE="Periodical" xmlns:mets="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-6.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <mets:metsHdr CREATEDATE="2023-06-05T10:01:25" LASTMODDATE="2023-06-05T10:01:25">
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
            <mods:subTitle>měsíčník pro vzorovské zahrady</mods:subTitle>
          </mods:titleInfo>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre>title</mods:genre>
          <mods:genre authority="marcgt">periodical</mods:genre>
          <mods:genre authority="czenas">časopisy</mods:genre>
          <mods:originInfo eventType="publication">
            <mods:place>
              <mods:placeTerm type="code" authority="marccountry">xr</mods:placeTerm>
            </mods:place>
            <mods:place>
              <mods:placeTerm type="text">Ve Vzorově</mods:placeTerm>
            </mods:place>
            <mods:publisher>Spolek smyšlených sadařů</mods:publisher>
            <mods:dateIssued>1921-1938</mods:dateIssued>
            <mods:dateIssued encoding="marc" point="start">1921</mods:dateIssued>
            <mods:dateIssued encoding="marc" point="end">1938</mods:dateIssued>
            <mods:frequency>1x měsíčně, 1923-1938</mods:frequency>
            <mods:frequency>4x ročně, 1921-1922</mods:frequency>
            <mods:frequency authority="marcfrequency">Monthly</mods:frequency>
            <mods:issuance>serial</mods:issuance>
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
            <mods:extent>18 svazků ; 24 cm</mods:extent>
          </mods:physicalDescription>
          <mods:note>Smyšlené periodikum</mods:note>
          <mods:note type="date/sequential designation">Ročník 1, číslo 1 (leden 1921)-ročník 18, číslo 12 (prosinec 1938)</mods:note>
          <mods:subject authority="Konspekt">
            <mods:topic>Ovocnářství</mods:topic>
          </mods:subject>
          <mods:subject authority="czenas">
            <mods:topic>sadařství</mods:topic>
          </mods:subject>
          <mods:classification authority="udc">634.1</mods:classification>
          <mods:classification authority="udc" edition="Konspekt">634</mods:classification>
          <mods:classification authority="Konspekt">24</mods:classification>
          <mods:relatedItem type="preceding">
            <mods:titleInfo>
              <mods:title>Vzorovský štěpař</mods:title>
            </mods:titleInfo>
          </mods:relatedItem>
          <mods:relatedItem type="succeeding">
            <mods:titleInfo>
              <mods:title>Smyšlená zahrada</mods:title>
            </mods:titleInfo>
            <mods:identifier type="issn">0000-0027</mods:identifier>
          </mods:relatedItem>
          <mods:identifier type="uuid">9f344d06-a668-475c-82bc-038e52b867d8</mods:identifier>
          <mods:identifier type="ccnb">cnb999000010</mods:identifier>
          <mods:identifier type="issn">0000-0019</mods:identifier>
          <mods:location>
            <mods:physicalLocation authority="siglaADR">XXX001</mods:physicalLocation>
            <mods:shelfLocator>P 10</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard>rda</mods:descriptionStandard>
            <mods:recordContentSource authority="marcorg">XXX001</mods:recordContentSource>
            <mods:recordCreationDate encoding="iso8601">2023-06-05T10:01:21</mods:recordCreationDate>
            <mods:recordIdentifier source="CZ-VzXXX">tst000000010</mods:recordIdentifier>
            <mods:recordOrigin>machine generated</mods:recordOrigin>
            <mods:languageOfCataloging>
              <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
            </mods:languageOfCataloging>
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
          <dc:title>měsíčník pro vzorovské zahrady</dc:title>
          <dc:type>model:periodical</dc:type>
          <dc:type>periodical</dc:type>
          <dc:type>časopisy</dc:type>
          <dc:coverage>xr</dc:coverage>
          <dc:coverage>Ve Vzorově</dc:coverage>
          <dc:publisher>Spolek smyšlených sadařů</dc:publisher>
          <dc:date>1921-1938</dc:date>
          <dc:date>1921</dc:date>
          <dc:date>1938</dc:date>
          <dc:language>cze</dc:language>
          <dc:format>print</dc:format>
          <dc:format>text</dc:format>
          <dc:format>běžný tisk</dc:format>
          <dc:format>bez média</dc:format>
          <dc:format>svazek</dc:format>
          <dc:format>18 svazků ; 24 cm</dc:format>
          <dc:description>Smyšlené periodikum</dc:description>
          <dc:description>Ročník 1, číslo 1 (leden 1921)-ročník 18, číslo 12 (prosinec 1938)</dc:description>
          <dc:subject>Ovocnářství</dc:subject>
          <dc:subject>sadařství</dc:subject>
          <dc:subject>634.1</dc:subject>
          <dc:subject>634</dc:subject>
          <dc:subject>24</dc:subject>
          <dc:identifier>uuid:9f344d06-a668-475c-82bc-038e52b867d8</dc:identifier>
          <dc:identifier>ccnb:cnb999000010</dc:identifier>
          <dc:identifier>issn:0000-0019</dc:identifier>
          <dc:source>XXX001</dc:source>
          <dc:source>P 10</dc:source>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_VOLUME_0001" version="3.6">
          <mods:titleInfo>
            <mods:partNumber>5</mods:partNumber>
          </mods:titleInfo>
          <mods:genre>volume</mods:genre>
          <mods:originInfo>
            <mods:dateIssued>1925</mods:dateIssued>
          </mods:originInfo>
          <mods:identifier type="uuid">a559882d-2c9c-4dbd-aef1-0259a5ecf18b</mods:identifier>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_VOLUME_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:description>5</dc:description>
          <dc:type>model:periodicalvolume</dc:type>
          <dc:date>1925</dc:date>
          <dc:identifier>uuid:a559882d-2c9c-4dbd-aef1-0259a5ecf18b</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_ISSUE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_ISSUE_0001" version="3.6">
          <mods:titleInfo>
            <mods:title>Smyšlený sadař</mods:title>
            <mods:partNumber>2</mods:partNumber>
          </mods:titleInfo>
          <mods:genre type="normal">issue</mods:genre>
          <mods:originInfo>
            <mods:dateIssued>02.1925</mods:dateIssued>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">cze</mods:languageTerm>
          </mods:language>
          <mods:identifier type="uuid">222aa60c-56cb-4502-9bcb-140f8cff6ef4</mods:identifier>
          <mods:identifier type="urnnbn">urn:nbn:cz:tst001-000022</mods:identifier>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_ISSUE_0001">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>Smyšlený sadař</dc:title>
          <dc:description>2</dc:description>
          <dc:type>model:periodicalitem</dc:type>
          <dc:date>02.1925</dc:date>
          <dc:language>cze</dc:language>
          <dc:identifier>uuid:222aa60c-56cb-4502-9bcb-140f8cff6ef4</dc:identifier>
          <dc:identifier>urnnbn:urn:nbn:cz:tst001-000022</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0001">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0001" version="3.6">
          <mods:identifier type="uuid">ba9fda49-acdb-45e1-ac73-22d30309f965</mods:identifier>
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
          <dc:identifier>uuid:ba9fda49-acdb-45e1-ac73-22d30309f965</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0002">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0002" version="3.6">
          <mods:identifier type="uuid">b678b99e-54d3-4804-989b-5b84b09d3b69</mods:identifier>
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
          <dc:type>model:page</dc:type>
          <dc:coverage>[2]</dc:coverage>
          <dc:identifier>uuid:b678b99e-54d3-4804-989b-5b84b09d3b69</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0003">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0003" version="3.6">
          <mods:identifier type="uuid">ee003921-c8fd-41dc-a53e-f387b7f2270f</mods:identifier>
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
          <dc:type>model:page</dc:type>
          <dc:coverage>3</dc:coverage>
          <dc:identifier>uuid:ee003921-c8fd-41dc-a53e-f387b7f2270f</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0004">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0004" version="3.6">
          <mods:identifier type="uuid">fd52c593-5209-4236-aae5-1ae147e86747</mods:identifier>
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
          <dc:identifier>uuid:fd52c593-5209-4236-aae5-1ae147e86747</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0005">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0005" version="3.6">
          <mods:identifier type="uuid">ce356e6f-370b-47e3-8d8f-3ab6b72b2eca</mods:identifier>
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
          <dc:coverage>5</dc:coverage>
          <dc:identifier>uuid:ce356e6f-370b-47e3-8d8f-3ab6b72b2eca</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="MODSMD_PAGE_0006">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_0006" version="3.6">
          <mods:identifier type="uuid">2a3ebd9b-253c-4a53-bc0a-ccded342e56c</mods:identifier>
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
          <dc:coverage>6</dc:coverage>
          <dc:identifier>uuid:2a3ebd9b-253c-4a53-bc0a-ccded342e56c</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_0001" MIMETYPE="image/jp2" SIZE="10982" CHECKSUMTYPE="MD5" CHECKSUM="be8ccdaabcad17ce166b13f10e6cc713" SEQ="1" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000022_0001.jp2"/>
      </mets:file>
      <mets:file ID="MC_0002" MIMETYPE="image/jp2" SIZE="5283" CHECKSUMTYPE="MD5" CHECKSUM="b528f5f03ff4cee0718623a00494373d" SEQ="2" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000022_0002.jp2"/>
      </mets:file>
      <mets:file ID="MC_0003" MIMETYPE="image/jp2" SIZE="15041" CHECKSUMTYPE="MD5" CHECKSUM="5d8f2b9c7ca7753024ebd8fd2037d58e" SEQ="3" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000022_0003.jp2"/>
      </mets:file>
      <mets:file ID="MC_0004" MIMETYPE="image/jp2" SIZE="15170" CHECKSUMTYPE="MD5" CHECKSUM="5619afaae5ef1a84f7ef995aaa9748e5" SEQ="4" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000022_0004.jp2"/>
      </mets:file>
      <mets:file ID="MC_0005" MIMETYPE="image/jp2" SIZE="15003" CHECKSUMTYPE="MD5" CHECKSUM="c36f26b45056af22c0f7f4b1bb6f2b04" SEQ="5" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000022_0005.jp2"/>
      </mets:file>
      <mets:file ID="MC_0006" MIMETYPE="image/jp2" SIZE="15209" CHECKSUMTYPE="MD5" CHECKSUM="95e38a9805cf05a9fa4c5701b9e82277" SEQ="6" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000022_0006.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_0001" MIMETYPE="image/jp2" SIZE="21497" CHECKSUMTYPE="MD5" CHECKSUM="d33871b675ed61b960d41bded05ca911" SEQ="1" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000022_0001.jp2"/>
      </mets:file>
      <mets:file ID="UC_0002" MIMETYPE="image/jp2" SIZE="10633" CHECKSUMTYPE="MD5" CHECKSUM="82f47242073a736a68adc94905acee2f" SEQ="2" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000022_0002.jp2"/>
      </mets:file>
      <mets:file ID="UC_0003" MIMETYPE="image/jp2" SIZE="29098" CHECKSUMTYPE="MD5" CHECKSUM="fb067d5a57b70171a8869fef6427ffeb" SEQ="3" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000022_0003.jp2"/>
      </mets:file>
      <mets:file ID="UC_0004" MIMETYPE="image/jp2" SIZE="29307" CHECKSUMTYPE="MD5" CHECKSUM="b2eb262e6bd1b2493f06bb221d11be27" SEQ="4" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000022_0004.jp2"/>
      </mets:file>
      <mets:file ID="UC_0005" MIMETYPE="image/jp2" SIZE="28968" CHECKSUMTYPE="MD5" CHECKSUM="b4c15b09336b391dbddf69ec7fd4f8a0" SEQ="5" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000022_0005.jp2"/>
      </mets:file>
      <mets:file ID="UC_0006" MIMETYPE="image/jp2" SIZE="29477" CHECKSUMTYPE="MD5" CHECKSUM="8b3d7fdf8caa19e36ad9138977c07c9e" SEQ="6" CREATED="2023-06-05T10:46:10">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000022_0006.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_0001" MIMETYPE="text/xml" SIZE="4481" CHECKSUMTYPE="MD5" CHECKSUM="2ea58cf53b613b03e0c28cb6829c7fa5" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000022_0001.xml"/>
      </mets:file>
      <mets:file ID="ALTO_0002" MIMETYPE="text/xml" SIZE="1998" CHECKSUMTYPE="MD5" CHECKSUM="490b47b9175213f6c61d69dac8ca70bd" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000022_0002.xml"/>
      </mets:file>
      <mets:file ID="ALTO_0003" MIMETYPE="text/xml" SIZE="10234" CHECKSUMTYPE="MD5" CHECKSUM="1f8c17b7172229173b2a95745a8b4c4c" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000022_0003.xml"/>
      </mets:file>
      <mets:file ID="ALTO_0004" MIMETYPE="text/xml" SIZE="9738" CHECKSUMTYPE="MD5" CHECKSUM="f237871e90f3024022ee07f6285fd64d" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000022_0004.xml"/>
      </mets:file>
      <mets:file ID="ALTO_0005" MIMETYPE="text/xml" SIZE="10062" CHECKSUMTYPE="MD5" CHECKSUM="9a9131892c400a66ac0e3d841ae737e2" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000022_0005.xml"/>
      </mets:file>
      <mets:file ID="ALTO_0006" MIMETYPE="text/xml" SIZE="10427" CHECKSUMTYPE="MD5" CHECKSUM="c70f824a5e56e5933caa24a4a6513abf" CREATED="2023-06-05T10:01:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000022_0006.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_0001" MIMETYPE="text/plain" SIZE="88" CHECKSUMTYPE="MD5" CHECKSUM="3b4d66fc965b714de6c70e0f4db1e20b" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000022_0001.txt"/>
      </mets:file>
      <mets:file ID="TXT_0002" MIMETYPE="text/plain" SIZE="1" CHECKSUMTYPE="MD5" CHECKSUM="68b329da9893e34099c7d8ad5cb9c940" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000022_0002.txt"/>
      </mets:file>
      <mets:file ID="TXT_0003" MIMETYPE="text/plain" SIZE="264" CHECKSUMTYPE="MD5" CHECKSUM="9291c7cf35b1fdd76e6a9f83ad80d228" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000022_0003.txt"/>
      </mets:file>
      <mets:file ID="TXT_0004" MIMETYPE="text/plain" SIZE="271" CHECKSUMTYPE="MD5" CHECKSUM="5a9de51ffe658cabc8df54c62eaa02ab" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000022_0004.txt"/>
      </mets:file>
      <mets:file ID="TXT_0005" MIMETYPE="text/plain" SIZE="267" CHECKSUMTYPE="MD5" CHECKSUM="af77cdf6d42b0e2855d8e22997960e3c" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000022_0005.txt"/>
      </mets:file>
      <mets:file ID="TXT_0006" MIMETYPE="text/plain" SIZE="283" CHECKSUMTYPE="MD5" CHECKSUM="e87b3a457ac853e745e25b16868e56c5" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000022_0006.txt"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
      <mets:file ID="AMD_0001" MIMETYPE="text/xml" SIZE="29714" CHECKSUMTYPE="MD5" CHECKSUM="0c820d09fd26b8915edd2c3984298ffe" SEQ="1" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000022_0001.xml"/>
      </mets:file>
      <mets:file ID="AMD_0002" MIMETYPE="text/xml" SIZE="29708" CHECKSUMTYPE="MD5" CHECKSUM="436c087aa38f5322a86fdbc9609224e6" SEQ="2" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000022_0002.xml"/>
      </mets:file>
      <mets:file ID="AMD_0003" MIMETYPE="text/xml" SIZE="29717" CHECKSUMTYPE="MD5" CHECKSUM="406e14933c21f4194fbf802d1d59494e" SEQ="3" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000022_0003.xml"/>
      </mets:file>
      <mets:file ID="AMD_0004" MIMETYPE="text/xml" SIZE="29715" CHECKSUMTYPE="MD5" CHECKSUM="d76caa01e931bb20ab651f79e4234c2d" SEQ="4" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000022_0004.xml"/>
      </mets:file>
      <mets:file ID="AMD_0005" MIMETYPE="text/xml" SIZE="29717" CHECKSUMTYPE="MD5" CHECKSUM="09ae4d61b14d5459183a07264e637186" SEQ="5" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000022_0005.xml"/>
      </mets:file>
      <mets:file ID="AMD_0006" MIMETYPE="text/xml" SIZE="29717" CHECKSUMTYPE="MD5" CHECKSUM="1a3cb7c1f3ae21c8a8dcf2471ae15331" SEQ="6" CREATED="2023-06-05T10:01:26">
        <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_tst001-000022_0006.xml"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
    <mets:div ID="TITLE_0001" LABEL="Smyšlený sadař" TYPE="PERIODICAL_TITLE" DMDID="MODSMD_TITLE_0001">
      <mets:div ID="VOLUME_0001" LABEL="5" TYPE="PERIODICAL_VOLUME" DMDID="MODSMD_VOLUME_0001">
        <mets:div ID="ISSUE_0001" LABEL="Smyšlený sadař" TYPE="ISSUE" DMDID="MODSMD_ISSUE_0001"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
    <mets:div ID="DIV_P_0000" LABEL="Smyšlený sadař, 2, 02.1925" TYPE="Periodical" DMDID="MODSMD_ISSUE_0001">
      <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="[1]" TYPE="titlePage" DMDID="MODSMD_PAGE_0001">
        <mets:fptr FILEID="MC_0001"/>
        <mets:fptr FILEID="UC_0001"/>
        <mets:fptr FILEID="ALTO_0001"/>
        <mets:fptr FILEID="TXT_0001"/>
        <mets:fptr FILEID="AMD_0001"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0002" ORDER="2" ORDERLABEL="[2]" TYPE="blank" DMDID="MODSMD_PAGE_0002">
        <mets:fptr FILEID="MC_0002"/>
        <mets:fptr FILEID="UC_0002"/>
        <mets:fptr FILEID="ALTO_0002"/>
        <mets:fptr FILEID="TXT_0002"/>
        <mets:fptr FILEID="AMD_0002"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0003" ORDER="3" ORDERLABEL="3" TYPE="normalPage" DMDID="MODSMD_PAGE_0003">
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
      <mets:div ID="DIV_P_PAGE_0005" ORDER="5" ORDERLABEL="5" TYPE="normalPage" DMDID="MODSMD_PAGE_0005">
        <mets:fptr FILEID="MC_0005"/>
        <mets:fptr FILEID="UC_0005"/>
        <mets:fptr FILEID="ALTO_0005"/>
        <mets:fptr FILEID="TXT_0005"/>
        <mets:fptr FILEID="AMD_0005"/>
      </mets:div>
      <mets:div ID="DIV_P_PAGE_0006" ORDER="6" ORDERLABEL="6" TYPE="normalPage" DMDID="MODSMD_PAGE_0006">
        <mets:fptr FILEID="MC_0006"/>
        <mets:fptr FILEID="UC_0006"/>
        <mets:fptr FILEID="ALTO_0006"/>
        <mets:fptr FILEID="TXT_0006"/>
        <mets:fptr FILEID="AMD_0006"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structLink>
    <mets:smLink xlink:from="ISSUE_0001" xlink:to="DIV_P_PAGE_0001"/>
    <mets:smLink xlink:from="ISSUE_0001" xlink:to="DIV_P_PAGE_0002"/>
    <mets:smLink xlink:from="ISSUE_0001" xlink:to="DIV_P_PAGE_0003"/>
    <mets:smLink xlink:from="ISSUE_0001" xlink:to="DIV_P_PAGE_0004"/>
    <mets:smLink xlink:from="ISSUE_0001" xlink:to="DIV_P_PAGE_0005"/>
    <mets:smLink xlink:from="ISSUE_0001" xlink:to="DIV_P_PAGE_0006"/>
  </mets:structLink>
</mets:mets>
