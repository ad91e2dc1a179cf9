<?xml version="1.0" encoding="UTF-8"?>
<!-- The content of an originInfo. Where the table rules out publisher, an agent stands instead. -->
<part xmlns:mods="http://www.loc.gov/mods/v3">
  <use if="!event=copyright">
    <mods:place>
      <mods:placeTerm type="text">{place?místo}</mods:placeTerm>
    </mods:place>
    <mods:publisher if="has=originInfo/publisher">{publisher?jméno nebo název}</mods:publisher>
    <mods:agent if="!has=originInfo/publisher">
      <mods:namePart>{publisher?jméno nebo název}</mods:namePart>
      <mods:role>
        <mods:roleTerm>{role}</mods:roleTerm>
      </mods:role>
    </mods:agent>
  </use>
  <mods:dateIssued if="event=publication level=TITLE">{since?roky vydávání}</mods:dateIssued>
  <mods:dateIssued if="event=publication !level=TITLE">{date?datum vydání}</mods:dateIssued>
  <!-- The Library's validator wants this date in each originInfo under AACR2, and issuance in all. -->
  <mods:dateIssued if="rules=aacr event=manufacture level=TITLE">{since?roky vydávání}</mods:dateIssued>
  <mods:dateOther if="rules=rda event=production|distribution|manufacture" type="{event}">{year?rok}</mods:dateOther>
  <mods:dateCreated if="rules=aacr event=manufacture has=originInfo/dateCreated">{year?rok}</mods:dateCreated>
  <mods:copyrightDate if="event=copyright">{year?rok}</mods:copyrightDate>
  <use if="level=TITLE">
    <mods:issuance if="!since=1.6">continuing</mods:issuance>
    <mods:issuance if="since=1.6">serial</mods:issuance>
  </use>
</part>
