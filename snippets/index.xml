<?xml version="1.0" encoding="UTF-8"?>
<!-- What is offered, and where. docs/completion.md explains the notation. -->
<part xmlns:mets="http://www.loc.gov/METS/"
      xmlns:mods="http://www.loc.gov/mods/v3"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
      xmlns:xlink="http://www.w3.org/1999/xlink">
  <offer name="main-mets" in="file" part="main-mets" kind="single-volume" rules="rda"/>
  <offer name="main-mets" in="file" part="main-mets" kind="single-volume" rules="aacr"/>

  <offer name="record" in="mets" part="page" kind="page" if="since=1.3"/>
  <offer name="record" in="mets" part="record" kind="chapter"/>
  <offer name="record" in="mets" part="record" kind="picture"/>
  <offer name="record" in="mets" part="record" kind="supplement" rules="rda" if="since=1.3"/>
  <offer name="record" in="mets" part="record" kind="supplement" rules="aacr"/>
  <offer name="record" in="mets" part="record" kind="title" rules="rda" if="hasTitle=no"/>
  <offer name="record" in="mets" part="record" kind="title" rules="aacr" if="hasTitle=no"/>
  <offer name="record" in="mets" part="record" kind="single-volume" rules="rda" if="hasVolume=no hasTitle=no"/>
  <offer name="record" in="mets" part="record" kind="single-volume" rules="aacr" if="hasVolume=no hasTitle=no"/>
  <offer name="record" in="mets" part="record" kind="set-volume" rules="rda" if="hasVolume=no hasTitle=yes"/>
  <offer name="record" in="mets" part="record" kind="set-volume" rules="aacr" if="hasVolume=no hasTitle=yes"/>
  <offer name="record" in="mets" part="record" kind="map" rules="rda" if="hasVolume=no"/>
  <offer name="record" in="mets" part="record" kind="map" rules="aacr" if="hasVolume=no"/>
  <offer name="record" in="mets" part="record" kind="graphic" rules="rda" if="hasVolume=no since=2.1"/>
  <offer name="record" in="mets" part="record" kind="graphic" rules="aacr" if="hasVolume=no since=2.1"/>
  <offer name="record" in="mets" part="record" kind="sheet-music" rules="rda" if="hasVolume=no"/>
  <offer name="record" in="mets" part="record" kind="sheet-music" rules="aacr" if="hasVolume=no"/>

  <offer name="person" in="mods" part="name" type="personal" if="has=name"/>
  <offer name="corporate" in="mods" part="name" type="corporate" if="has=name"/>

  <offer name="publication" in="mods" part="origin" event="publication" role="publisher" if="has=originInfo"/>
  <offer name="production" in="mods" part="origin" event="production" role="producer" if="has=originInfo rules=rda"/>
  <offer name="distribution" in="mods" part="origin" event="distribution" role="distributor" if="has=originInfo rules=rda"/>
  <offer name="manufacture" in="mods" part="origin" event="manufacture" role="manufacturer" if="has=originInfo rules=rda"/>
  <offer name="copyright" in="mods" part="origin" event="copyright" if="has=originInfo rules=rda"/>
  <offer name="printer" in="mods" part="origin" event="manufacture" role="manufacturer" if="has=originInfo rules=aacr"/>

  <offer name="note-misprint" in="physicalDescription" if="level=VOLUME|SUPPL"><mods:note>chybný údaj v paginaci</mods:note></offer>
  <offer name="note-inconsistent" in="physicalDescription" if="level=VOLUME|SUPPL"><mods:note>nekonzistence v paginaci</mods:note></offer>
  <offer name="note-damaged" in="physicalDescription" if="level=VOLUME|SUPPL"><mods:note>nekvalitní a poškozená předloha</mods:note></offer>
  <offer name="note-pages" in="physicalDescription" if="level=VOLUME|SUPPL"><mods:note>s. {pages?čísla stran} není k dispozici</mods:note></offer>
  <offer name="note-boards" in="physicalDescription" if="level=VOLUME|SUPPL"><mods:note>desky nejsou k dispozici</mods:note></offer>
</part>
