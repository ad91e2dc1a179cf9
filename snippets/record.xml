<?xml version="1.0" encoding="UTF-8"?>
<!-- The MODS and Dublin Core sections of any level but the page. -->
<part xmlns:mets="http://www.loc.gov/METS/"
      xmlns:mods="http://www.loc.gov/mods/v3"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/">
  <mets:dmdSec ID="MODSMD_{level}_{number}">
    <mets:mdWrap MDTYPE="MODS" MDTYPEVERSION="{modsVersion}" MIMETYPE="text/xml">
      <mets:xmlData>
        <mods:mods ID="MODS_{level}_{number}" version="{modsVersion}">
          <mods:titleInfo>
            <mods:title>{title?název}</mods:title>
            <mods:partNumber if="kind=set-volume">{partNumber?číslo části}</mods:partNumber>
          </mods:titleInfo>
          <mods:typeOfResource if="has=typeOfResource">{resource}</mods:typeOfResource>
          <mods:genre if="level=CHAP" type="{partType@chapter-types}">{genre}</mods:genre>
          <mods:genre if="level=PICT" type="{partType@picture-types}">{genre}</mods:genre>
          <mods:genre if="!level=CHAP|PICT">{genre}</mods:genre>
          <use if="level=TITLE|VOLUME" part="origin" event="publication" role="publisher"/>
          <mods:language if="level=VOLUME|CHAP|SUPPL">
            <mods:languageTerm type="code" authority="iso639-2b">{language@languages}</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription if="!level=CHAP|PICT">
            <mods:form authority="marcform">print</mods:form>
            <use if="rules=rda">
              <mods:form if="kind=graphic" type="content" authority="rdacontent">statický obraz</mods:form>
              <mods:form type="media" authority="rdamedia">bez média</mods:form>
              <mods:form type="carrier" authority="rdacarrier">{carrier:svazek}</mods:form>
            </use>
          </mods:physicalDescription>
          <mods:identifier type="uuid">{uuid}</mods:identifier>
          <mods:identifier if="level=VOLUME" type="urnnbn">{urnnbn?URN:NBN}</mods:identifier>
          <mods:location if="level=VOLUME">
            <mods:physicalLocation authority="siglaADR">{sigla?sigla}</mods:physicalLocation>
            <mods:shelfLocator>{shelf?signatura}</mods:shelfLocator>
          </mods:location>
          <mods:recordInfo>
            <mods:descriptionStandard if="has=recordInfo/descriptionStandard">{rules}</mods:descriptionStandard>
            <mods:recordCreationDate encoding="iso8601">{now}</mods:recordCreationDate>
          </mods:recordInfo>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="DCMD_{level}_{number}">
    <mets:mdWrap MDTYPE="DC" MIMETYPE="text/xml">
      <mets:xmlData>
        <oai_dc:dc>
          <dc:title>{title}</dc:title>
          <dc:description if="kind=set-volume">{partNumber}</dc:description>
          <dc:type>{model}</dc:type>
          <use if="level=TITLE|VOLUME">
            <dc:coverage>{place}</dc:coverage>
            <dc:publisher>{publisher}</dc:publisher>
            <dc:date>{year}</dc:date>
          </use>
          <dc:language if="level=VOLUME|CHAP|SUPPL">{language}</dc:language>
          <use if="!level=CHAP|PICT">
            <dc:format>print</dc:format>
            <dc:format if="rules=rda kind=graphic">statický obraz</dc:format>
            <dc:format if="rules=rda">bez média</dc:format>
            <dc:format if="rules=rda">{carrier}</dc:format>
          </use>
          <dc:identifier>uuid:{uuid}</dc:identifier>
          <use if="level=VOLUME">
            <dc:identifier>urnnbn:{urnnbn}</dc:identifier>
            <dc:source>{sigla}</dc:source>
            <dc:source>{shelf}</dc:source>
          </use>
        </oai_dc:dc>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
</part>
