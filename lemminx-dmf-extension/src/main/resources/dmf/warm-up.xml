<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:m="http://www.loc.gov/mods/v3" xmlns:o="http://www.openarchives.org/OAI/2.0/oai_dc/"
    xmlns:dc="http://purl.org/dc/elements/1.1/" TYPE="Monograph" LABEL="Smyšlená kniha">
  <dmdSec ID="MODSMD_VOLUME_0001"><mdWrap MDTYPE="MODS"><xmlData>
    <m:mods ID="MODS_VOLUME_0001" version="3.6">
      <m:titleInfo><m:title>Smyšlená kniha</m:title></m:titleInfo>
      <m:genre>volume</m:genre>
      <m:recordInfo><m:descriptionStandard>rda</m:descriptionStandard></m:recordInfo>
    </m:mods>
  </xmlData></mdWrap></dmdSec>
  <dmdSec ID="DCMD_VOLUME_0001"><mdWrap MDTYPE="DC"><xmlData><o:dc/></xmlData></mdWrap></dmdSec>
  <!--each-->
  <dmdSec ID="MODSMD_PAGE_####"><mdWrap MDTYPE="MODS" MDTYPEVERSION="3.6" MIMETYPE="text/xml"><xmlData>
    <m:mods ID="MODS_PAGE_####" version="3.6">
      <m:identifier type="uuid">00000000-0000-4000-8000-00000000####</m:identifier>
      <m:part type="normalPage">
        <m:detail type="pageNumber"><m:number>#</m:number></m:detail>
        <m:extent unit="pages"><m:start>#</m:start></m:extent>
      </m:part>
      <m:part><m:detail type="pageIndex"><m:number>#</m:number></m:detail></m:part>
      <m:genre type="normalPage">page</m:genre>
      <m:typeOfResource>text</m:typeOfResource>
    </m:mods>
  </xmlData></mdWrap></dmdSec>
  <dmdSec ID="DCMD_PAGE_####"><mdWrap MDTYPE="DC" MIMETYPE="text/xml"><xmlData>
    <o:dc>
      <dc:type>model:page</dc:type>
      <dc:coverage>#</dc:coverage>
      <dc:identifier>uuid:00000000-0000-4000-8000-00000000####</dc:identifier>
    </o:dc>
  </xmlData></mdWrap></dmdSec>
  <!--end-->
  <fileSec><fileGrp ID="MC_IMGGRP" USE="Images">
    <!--each-->
    <file ID="MC_####" MIMETYPE="image/jp2" SIZE="#" CHECKSUMTYPE="MD5"
        CHECKSUM="0000000000000000000000000000####" SEQ="#" CREATED="2020-01-01T00:00:00">
      <FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_####.jp2"/>
    </file>
    <!--end-->
  </fileGrp></fileSec>
  <structMap TYPE="LOGICAL" LABEL="Logical_Structure">
    <div ID="MONOGRAPH_0001" TYPE="MONOGRAPH" LABEL="Smyšlená kniha">
      <div ID="VOLUME_0001" TYPE="VOLUME" LABEL="Smyšlená kniha" DMDID="MODSMD_VOLUME_0001"/>
    </div>
  </structMap>
  <structMap TYPE="PHYSICAL" LABEL="Physical_Structure"><div ID="DIV_P_0000">
    <!--each-->
    <div ID="DIV_P_PAGE_####" ORDER="#" ORDERLABEL="#" TYPE="normalPage" DMDID="MODSMD_PAGE_####">
      <fptr FILEID="MC_####"/>
    </div>
    <!--end-->
  </div></structMap>
  <structLink>
    <!--each--><smLink xlink:from="VOLUME_0001" xlink:to="DIV_P_PAGE_####"/><!--end-->
  </structLink>
</mets>
