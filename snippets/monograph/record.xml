<?xml version="1.0" encoding="UTF-8"?>
<!-- The MODS record of any level but the page. -->
<part xmlns:mods="http://www.loc.gov/mods/v3">
  <mods:mods>
    <mods:titleInfo>
      <mods:title>{title?název}</mods:title>
      <mods:partNumber if="kind=set-volume">{partNumber?číslo části}</mods:partNumber>
    </mods:titleInfo>
    <use if="authored=yes" part="name" type="personal" relator="aut"/>
    <mods:typeOfResource if="has=typeOfResource">{resource}</mods:typeOfResource>
    <mods:genre if="level=CHAP" type="{partType@chapter-types}">{genre}</mods:genre>
    <mods:genre if="level=PICT" type="{partType@picture-types}">{genre}</mods:genre>
    <mods:genre if="!level=CHAP|PICT">{genre}</mods:genre>
    <use if="level=TITLE|VOLUME" part="origin" event="publication" role="publisher"/>
    <mods:language if="level=VOLUME|CHAP|SUPPL">
      <mods:languageTerm type="code" authority="iso639-2b">{language@languages}</mods:languageTerm>
    </mods:language>
    <mods:physicalDescription if="!level=CHAP|PICT">
      <!-- The validator's older RDA profiles of supplements and music take only typed forms. -->
      <mods:form if="rules=aacr" authority="marcform">print</mods:form>
      <use if="rules=rda">
        <mods:form if="!kind=supplement|sheet-music" authority="marcform">print</mods:form>
        <mods:form if="kind=supplement|sheet-music since=2.0" authority="marcform">print</mods:form>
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
    <use if="ranged=yes has=part[@type=pageIndex]">
      <mods:part type="pageNumber">
        <mods:detail>
          <mods:number>{labels}</mods:number>
        </mods:detail>
        <mods:extent unit="pages">
          <mods:start>{firstLabel}</mods:start>
          <mods:end>{lastLabel}</mods:end>
        </mods:extent>
      </mods:part>
      <mods:part type="pageIndex">
        <mods:detail>
          <mods:number>{positions}</mods:number>
        </mods:detail>
        <mods:extent unit="pages">
          <mods:start>{firstPosition}</mods:start>
          <mods:end>{lastPosition}</mods:end>
        </mods:extent>
      </mods:part>
    </use>
  </mods:mods>
</part>
