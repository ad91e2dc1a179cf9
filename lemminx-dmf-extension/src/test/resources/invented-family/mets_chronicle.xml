<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3"
      xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="Chronicle"
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="http://www.loc.gov/METS/ mets.xsd http://www.loc.gov/mods/v3 mods.xsd http://www.openarchives.org/OAI/2.0/oai_dc/ oai_dc.xsd">
  <dmdSec ID="MODSMD_TOWN_0001">
    <mdWrap MDTYPE="MODS">
      <xmlData>
        <mods:mods ID="MODS_TOWN_0001">
          <mods:titleInfo><mods:title>Kronika Lhoty</mods:title></mods:titleInfo>
          <mods:genre>town</mods:genre>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="DCMD_TOWN_0001">
    <mdWrap MDTYPE="DC">
      <xmlData>
        <oai_dc:dc><dc:title>Kronika Lhoty</dc:title><dc:type>model:town</dc:type></oai_dc:dc>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="MODSMD_ERA_0001">
    <mdWrap MDTYPE="MODS">
      <xmlData>
        <mods:mods ID="MODS_ERA_0001">
          <mods:titleInfo><mods:title>Léta 1920 až 1929</mods:title></mods:titleInfo>
          <mods:genre>era</mods:genre>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="DCMD_ERA_0001">
    <mdWrap MDTYPE="DC">
      <xmlData>
        <oai_dc:dc><dc:title>Léta 1920 až 1929</dc:title><dc:type>model:era</dc:type></oai_dc:dc>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="MODSMD_QUIRE_0001">
    <mdWrap MDTYPE="MODS">
      <xmlData>
        <mods:mods ID="MODS_QUIRE_0001">
          <mods:titleInfo><mods:title>První sešit</mods:title></mods:titleInfo>
          <mods:genre>quire</mods:genre>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="DCMD_QUIRE_0001">
    <mdWrap MDTYPE="DC">
      <xmlData>
        <oai_dc:dc><dc:title>První sešit</dc:title><dc:type>model:quire</dc:type></oai_dc:dc>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="MODSMD_ENTRY_0001">
    <mdWrap MDTYPE="MODS">
      <xmlData>
        <mods:mods ID="MODS_ENTRY_0001">
          <mods:titleInfo><mods:title>Povodeň</mods:title></mods:titleInfo>
          <mods:genre>entry</mods:genre>
          <mods:note>Zapsal učitel</mods:note>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="DCMD_ENTRY_0001">
    <mdWrap MDTYPE="DC">
      <xmlData>
        <oai_dc:dc><dc:title>Povodeň</dc:title><dc:type>model:entry</dc:type></oai_dc:dc>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="MODSMD_LEAF_0001">
    <mdWrap MDTYPE="MODS">
      <xmlData>
        <mods:mods ID="MODS_LEAF_0001">
          <mods:titleInfo><mods:title>1</mods:title></mods:titleInfo>
          <mods:genre>leaf</mods:genre>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="DCMD_LEAF_0001">
    <mdWrap MDTYPE="DC">
      <xmlData>
        <oai_dc:dc><dc:title>1</dc:title><dc:type>model:leaf</dc:type></oai_dc:dc>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="MODSMD_LEAF_0002">
    <mdWrap MDTYPE="MODS">
      <xmlData>
        <mods:mods ID="MODS_LEAF_0002">
          <mods:titleInfo><mods:title>2</mods:title></mods:titleInfo>
          <mods:genre>leaf</mods:genre>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="DCMD_LEAF_0002">
    <mdWrap MDTYPE="DC">
      <xmlData>
        <oai_dc:dc><dc:title>2</dc:title><dc:type>model:leaf</dc:type></oai_dc:dc>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <structMap TYPE="PHYSICAL">
    <div ID="LEAVES" TYPE="Chronicle" DMDID="MODSMD_QUIRE_0001">
      <div ID="LEAF_0001" TYPE="written" ORDER="1" ORDERLABEL="1" DMDID="MODSMD_LEAF_0001"/>
      <div ID="LEAF_0002" TYPE="painted" ORDER="2" ORDERLABEL="2" DMDID="MODSMD_LEAF_0002"/>
    </div>
  </structMap>
  <structMap TYPE="LOGICAL">
    <div ID="TOWN_CHRONICLE_0001" TYPE="TOWN_CHRONICLE" DMDID="MODSMD_TOWN_0001">
      <div ID="CHRONICLE_ERA_0001" TYPE="CHRONICLE_ERA" DMDID="MODSMD_ERA_0001">
        <div ID="QUIRE_0001" TYPE="QUIRE" DMDID="MODSMD_QUIRE_0001">
          <div ID="ENTRY_0001" TYPE="ENTRY" ORDER="1" DMDID="MODSMD_ENTRY_0001"/>
        </div>
      </div>
    </div>
  </structMap>
  <structLink>
    <smLink xlink:from="QUIRE_0001" xlink:to="LEAF_0001"/>
    <smLink xlink:from="QUIRE_0001" xlink:to="LEAF_0002"/>
    <smLink xlink:from="ENTRY_0001" xlink:to="LEAF_0001"/>
  </structLink>
</mets>
