<?xml version="1.0" encoding="UTF-8"?>
<!-- The MODS record of a page. -->
<part xmlns:mods="http://www.loc.gov/mods/v3" if="since=1.7" dcOrder="type coverage identifier">
  <mods:mods>
    <mods:identifier type="uuid">{uuid}</mods:identifier>
    <mods:part type="{pageType}">
      <mods:detail if="since=1.7.1" type="{numberType}">
        <mods:number>{label}</mods:number>
      </mods:detail>
      <mods:detail if="!since=1.7.1" type="page number">
        <mods:number>{label}</mods:number>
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
    <mods:genre type="{pageType}">{genre}</mods:genre>
    <mods:typeOfResource if="!resource=">{resource}</mods:typeOfResource>
  </mods:mods>
</part>
