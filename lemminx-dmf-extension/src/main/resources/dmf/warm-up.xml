<mets xmlns="http://www.loc.gov/METS/" TYPE="Monograph">
  <dmdSec ID="MODSMD_VOLUME_0001"><mdWrap MDTYPE="MODS"><xmlData>
    <mods xmlns="http://www.loc.gov/mods/v3"><genre>volume</genre></mods>
  </xmlData></mdWrap></dmdSec>
  <dmdSec ID="DCMD_VOLUME_0001"><mdWrap MDTYPE="DC"><xmlData>
    <dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/"/>
  </xmlData></mdWrap></dmdSec>
  <dmdSec ID="MODSMD_PAGE_0001"><mdWrap MDTYPE="MODS"><xmlData>
    <mods xmlns="http://www.loc.gov/mods/v3"><genre>page</genre></mods>
  </xmlData></mdWrap></dmdSec>
  <structMap TYPE="PHYSICAL"><div><div ORDERLABEL="1" TYPE="normalPage"/></div></structMap>
</mets>
