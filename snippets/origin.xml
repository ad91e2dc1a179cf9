<?xml version="1.0" encoding="UTF-8"?>
<!-- One event of origin. Under AACR2 only the printer is marked. -->
<part xmlns:mods="http://www.loc.gov/mods/v3">
  <mods:originInfo if="rules=rda" eventType="{event}">
    <use part="origin-details"/>
  </mods:originInfo>
  <mods:originInfo if="rules=aacr event=publication">
    <use part="origin-details"/>
  </mods:originInfo>
  <mods:originInfo if="rules=aacr event=manufacture" transliteration="printer">
    <use part="origin-details"/>
  </mods:originInfo>
</part>
