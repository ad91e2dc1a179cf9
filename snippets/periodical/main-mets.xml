<?xml version="1.0" encoding="UTF-8"?>
<!-- The root and the header of a new main METS. The builder adds the rest. -->
<part xmlns:mets="http://www.loc.gov/METS/">
  <mets:mets LABEL="{title?název}, {partNumber?číslo}, {date?datum vydání}" TYPE="{metsType}">
    <mets:metsHdr CREATEDATE="{now}" LASTMODDATE="{now}">
      <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
        <mets:name>{creator?tvůrce záznamu}</mets:name>
      </mets:agent>
      <mets:agent ROLE="ARCHIVIST" TYPE="ORGANIZATION">
        <mets:name>{sigla?sigla}</mets:name>
      </mets:agent>
    </mets:metsHdr>
  </mets:mets>
</part>
