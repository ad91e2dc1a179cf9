<?xml version="1.0" encoding="UTF-8"?>
<!-- A new main METS: one volume with its first page. -->
<part xmlns:mets="http://www.loc.gov/METS/"
      xmlns:xlink="http://www.w3.org/1999/xlink">
  <mets:mets LABEL="{title?název}, {year?rok}" TYPE="Monograph">
    <mets:metsHdr CREATEDATE="{now}" LASTMODDATE="{now}">
      <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
        <mets:name>{creator?tvůrce záznamu}</mets:name>
      </mets:agent>
      <mets:agent ROLE="ARCHIVIST" TYPE="ORGANIZATION">
        <mets:name>{sigla?sigla}</mets:name>
      </mets:agent>
    </mets:metsHdr>
    <use part="record" number="0001"/>
    <use part="page" number="0001" order="1" pageGenre="reprePage" if="since=1.3"/>
    <mets:fileSec>
      <mets:fileGrp ID="MC_IMGGRP" USE="Images">
        <mets:file ID="MC_0001" MIMETYPE="image/jp2" SIZE="{sizeMC?velikost}" CHECKSUMTYPE="MD5" CHECKSUM="{sumMC?MD5}" SEQ="1" CREATED="{now}">
          <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_{package?název balíčku}_0001.jp2"/>
        </mets:file>
      </mets:fileGrp>
      <mets:fileGrp ID="UC_IMGGRP" USE="Images">
        <mets:file ID="UC_0001" MIMETYPE="image/jp2" SIZE="{sizeUC?velikost}" CHECKSUMTYPE="MD5" CHECKSUM="{sumUC?MD5}" SEQ="1" CREATED="{now}">
          <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_{package?název balíčku}_0001.jp2"/>
        </mets:file>
      </mets:fileGrp>
      <mets:fileGrp ID="ALTOGRP" USE="Layout">
        <mets:file ID="ALTO_0001" MIMETYPE="text/xml" SIZE="{sizeALTO?velikost}" CHECKSUMTYPE="MD5" CHECKSUM="{sumALTO?MD5}" CREATED="{now}">
          <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_{package?název balíčku}_0001.xml"/>
        </mets:file>
      </mets:fileGrp>
      <mets:fileGrp ID="TXTGRP" USE="Text">
        <mets:file ID="TXT_0001" MIMETYPE="text/plain" SIZE="{sizeTXT?velikost}" CHECKSUMTYPE="MD5" CHECKSUM="{sumTXT?MD5}" CREATED="{now}">
          <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_{package?název balíčku}_0001.txt"/>
        </mets:file>
      </mets:fileGrp>
      <mets:fileGrp ID="TECHMDGRP" USE="Technical Metadata">
        <mets:file ID="AMD_0001" MIMETYPE="text/xml" SIZE="{sizeAMD?velikost}" CHECKSUMTYPE="MD5" CHECKSUM="{sumAMD?MD5}" SEQ="1" CREATED="{now}">
          <mets:FLocat LOCTYPE="URL" xlink:href="amdsec/amd_mets_{package?název balíčku}_0001.xml"/>
        </mets:file>
      </mets:fileGrp>
    </mets:fileSec>
    <mets:structMap LABEL="Logical_Structure" TYPE="LOGICAL">
      <mets:div ID="MONOGRAPH_0001" LABEL="{title}" TYPE="MONOGRAPH">
        <mets:div ID="VOLUME_0001" LABEL="{title}" TYPE="VOLUME" DMDID="MODSMD_VOLUME_0001"/>
      </mets:div>
    </mets:structMap>
    <mets:structMap LABEL="Physical_Structure" TYPE="PHYSICAL">
      <mets:div ID="DIV_P_0000" LABEL="{title}, {year}" TYPE="Monograph" DMDID="MODSMD_VOLUME_0001">
        <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="{label}" TYPE="{pageType}" DMDID="MODSMD_PAGE_0001" if="since=1.3">
          <use part="first-page-files"/>
        </mets:div>
        <mets:div ID="DIV_P_PAGE_0001" ORDER="1" ORDERLABEL="{label:[1a]}" TYPE="{pageType@page-types}" if="!since=1.3">
          <use part="first-page-files"/>
        </mets:div>
      </mets:div>
    </mets:structMap>
    <mets:structLink>
      <mets:smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_0001"/>
    </mets:structLink>
  </mets:mets>
</part>
