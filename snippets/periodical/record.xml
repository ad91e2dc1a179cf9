<?xml version="1.0" encoding="UTF-8"?>
<!-- The MODS record of any level but the page. -->
<part xmlns:mods="http://www.loc.gov/mods/v3">
  <mods:mods>
    <mods:titleInfo>
      <mods:title if="!level=VOLUME">{title?název}</mods:title>
      <mods:partNumber if="level=VOLUME">{volumeNumber?číslo ročníku}</mods:partNumber>
      <mods:partNumber if="level=ISSUE">{partNumber?číslo}</mods:partNumber>
      <mods:partNumber if="level=SUPPL owner=yes">{partNumber?číslo}</mods:partNumber>
    </mods:titleInfo>
    <mods:typeOfResource if="level=TITLE|SUPPL has=typeOfResource">text</mods:typeOfResource>
    <mods:genre if="level=TITLE|VOLUME">{genre}</mods:genre>
    <mods:genre if="level=ISSUE" type="{issueType@issue-types}">{genre}</mods:genre>
    <mods:genre if="level=ART" type="{partType@article-types}">{genre}</mods:genre>
    <mods:genre if="level=PICT" type="{partType@picture-types}">{genre}</mods:genre>
    <!-- A supplement with a package to itself is a volume's. -->
    <use if="level=SUPPL since=1.5">
      <mods:genre if="owner=yes" type="volume_supplement">{genre}</mods:genre>
      <mods:genre if="!owner=yes" type="{partType@supplement-types}">{genre}</mods:genre>
    </use>
    <use if="level=SUPPL !since=1.5">
      <mods:genre if="owner=yes">volume_supplement</mods:genre>
      <mods:genre if="!owner=yes">{partType@supplement-types}</mods:genre>
    </use>
    <use if="level=TITLE" part="origin" event="publication" role="publisher"/>
    <mods:originInfo if="level=VOLUME">
      <mods:dateIssued>{year?rok}</mods:dateIssued>
    </mods:originInfo>
    <mods:originInfo if="level=ISSUE">
      <mods:dateIssued>{date?datum vydání}</mods:dateIssued>
    </mods:originInfo>
    <use if="level=SUPPL">
      <mods:originInfo if="rules=aacr">
        <mods:dateIssued>{date?datum vydání}</mods:dateIssued>
      </mods:originInfo>
      <mods:originInfo if="rules=rda" eventType="publication">
        <mods:dateIssued>{date?datum vydání}</mods:dateIssued>
      </mods:originInfo>
    </use>
    <mods:language if="level=TITLE|ISSUE|SUPPL|ART">
      <mods:languageTerm type="code" authority="iso639-2b">{language@languages}</mods:languageTerm>
    </mods:language>
    <mods:physicalDescription if="level=TITLE|SUPPL">
      <mods:form authority="marcform">print</mods:form>
      <use if="rules=rda since=1.6">
        <mods:form type="media" authority="rdamedia">bez média</mods:form>
        <mods:form type="carrier" authority="rdacarrier">{carrier:svazek}</mods:form>
      </use>
    </mods:physicalDescription>
    <!-- The validator's Dublin Core profiles of these versions want a subject. -->
    <mods:subject if="level=ART|PICT since=1.9 !since=2.2">
      <mods:topic>{topic?klíčové slovo}</mods:topic>
    </mods:subject>
    <mods:classification if="level=TITLE|SUPPL !since=1.5" authority="udc">{udc?znak MDT}</mods:classification>
    <mods:identifier type="uuid">{uuid}</mods:identifier>
    <mods:identifier if="level=ISSUE" type="urnnbn">{urnnbn?URN:NBN}</mods:identifier>
    <mods:identifier if="level=SUPPL owner=yes" type="urnnbn">{urnnbn?URN:NBN}</mods:identifier>
    <mods:location if="level=TITLE">
      <mods:physicalLocation authority="siglaADR">{sigla?sigla}</mods:physicalLocation>
      <mods:shelfLocator>{shelf?signatura}</mods:shelfLocator>
    </mods:location>
    <mods:recordInfo if="has=recordInfo !level=VOLUME|ISSUE">
      <mods:descriptionStandard if="level=TITLE|SUPPL has=recordInfo/descriptionStandard">{rules}</mods:descriptionStandard>
      <mods:recordCreationDate encoding="iso8601">{now}</mods:recordCreationDate>
    </mods:recordInfo>
    <use if="ranged=yes has=part[@type=pageIndex]">
      <mods:part type="pageNumber">
        <mods:extent unit="pages">
          <mods:start>{firstLabel}</mods:start>
          <mods:end>{lastLabel}</mods:end>
        </mods:extent>
      </mods:part>
      <mods:part type="pageIndex">
        <mods:extent unit="pages">
          <mods:start>{firstPosition}</mods:start>
          <mods:end>{lastPosition}</mods:end>
        </mods:extent>
      </mods:part>
    </use>
  </mods:mods>
</part>
