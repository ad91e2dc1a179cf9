<?xml version="1.0" encoding="UTF-8"?>
<!-- What is offered, and where. docs/rule-data.md explains the notation. -->
<part xmlns:mods="http://www.loc.gov/mods/v3">
  <offer name="main-mets" in="file" kind="single-volume" rules="rda"/>
  <offer name="main-mets" in="file" kind="single-volume" rules="aacr"/>

  <offer name="record" in="mets" kind="page"/>
  <offer name="record" in="mets" kind="chapter"/>
  <offer name="record" in="mets" kind="picture"/>
  <offer name="record" in="mets" kind="supplement" rules="rda" if="since=1.3"/>
  <offer name="record" in="mets" kind="supplement" rules="aacr"/>
  <offer name="record" in="mets" kind="title" rules="rda"/>
  <offer name="record" in="mets" kind="title" rules="aacr"/>
  <offer name="record" in="mets" kind="single-volume" rules="rda"/>
  <offer name="record" in="mets" kind="single-volume" rules="aacr"/>
  <offer name="record" in="mets" kind="set-volume" rules="rda"/>
  <offer name="record" in="mets" kind="set-volume" rules="aacr"/>
  <offer name="record" in="mets" kind="map" rules="rda"/>
  <offer name="record" in="mets" kind="map" rules="aacr"/>
  <offer name="record" in="mets" kind="graphic" rules="rda" if="since=2.1"/>
  <offer name="record" in="mets" kind="graphic" rules="aacr" if="since=2.1"/>
  <offer name="record" in="mets" kind="sheet-music" rules="rda"/>
  <offer name="record" in="mets" kind="sheet-music" rules="aacr"/>

  <offer name="author" in="mods" part="name" type="personal" relator="aut" words="autor autorka" if="has=name"/>
  <offer name="person" in="mods" part="name" type="personal" words="osoba ilustrátor překladatel" if="has=name"/>
  <offer name="corporate" in="mods" part="name" type="corporate" words="korporace instituce" if="has=name"/>

  <offer name="publication" in="mods" part="origin" event="publication" role="publisher" words="vydavatel nakladatel rok místo" if="has=originInfo"/>
  <offer name="production" in="mods" part="origin" event="production" role="producer" if="has=originInfo rules=rda"/>
  <offer name="distribution" in="mods" part="origin" event="distribution" role="distributor" words="distributor" if="has=originInfo rules=rda"/>
  <offer name="manufacture" in="mods" part="origin" event="manufacture" role="manufacturer" words="výrobce tiskař tiskárna" if="has=originInfo rules=rda"/>
  <offer name="copyright" in="mods" part="origin" event="copyright" if="has=originInfo rules=rda"/>
  <offer name="printer" in="mods" part="origin" event="manufacture" role="manufacturer" words="tiskař tiskárna" if="has=originInfo rules=aacr"/>

  <offer name="note-misprint" in="physicalDescription" if="level=VOLUME|SUPPL"><mods:note>chybný údaj v paginaci</mods:note></offer>
  <offer name="note-inconsistent" in="physicalDescription" if="level=VOLUME|SUPPL"><mods:note>nekonzistence v paginaci</mods:note></offer>
  <offer name="note-damaged" in="physicalDescription" if="level=VOLUME|SUPPL"><mods:note>nekvalitní a poškozená předloha</mods:note></offer>
  <offer name="note-pages" in="physicalDescription" if="level=VOLUME|SUPPL"><mods:note>s. {pages?čísla stran} není k dispozici</mods:note></offer>
  <offer name="note-boards" in="physicalDescription" if="level=VOLUME|SUPPL"><mods:note>desky nejsou k dispozici</mods:note></offer>
</part>
