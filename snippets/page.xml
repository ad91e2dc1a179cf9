<?xml version="1.0" encoding="UTF-8"?>
<!-- The MODS and Dublin Core sections of a page. -->
<part xmlns:mets="http://www.loc.gov/METS/"
      xmlns:mods="http://www.loc.gov/mods/v3"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/">
  <mets:dmdSec ID="MODSMD_PAGE_{number}">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="{modsVersion}" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_PAGE_{number}" version="{modsVersion}">
          <mods:identifier type="uuid">{pageUuid}</mods:identifier>
          <mods:part type="{pageType@page-types}">
            <mods:detail type="{numberType}">
              <mods:number>{label:[1a]}</mods:number>
            </mods:detail>
            <mods:extent unit="pages" if="!withoutUnit=yes">
              <mods:start>{label}</mods:start>
            </mods:extent>
            <mods:extent if="withoutUnit=yes">
              <mods:start>{label}</mods:start>
            </mods:extent>
          </mods:part>
          <mods:part>
            <mods:detail type="pageIndex">
              <mods:number>{order}</mods:number>
            </mods:detail>
          </mods:part>
          <mods:genre if="!withoutGenre=yes" type="{pageType}">{pageGenre}</mods:genre>
          <mods:typeOfResource>text</mods:typeOfResource>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_PAGE_{number}">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:type>model:page</dc:type>
          <dc:coverage>{label}</dc:coverage>
          <dc:identifier>uuid:{pageUuid}</dc:identifier>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
</part>
