<?xml version="1.0" encoding="UTF-8"?>
<!-- What is offered, and where. docs/rule-data.md explains the notation. -->
<part xmlns:mods="http://www.loc.gov/mods/v3">
  <offer name="main-mets" in="file" kind="issue" rules="rda"/>
  <offer name="main-mets" in="file" kind="issue" rules="aacr"/>
  <offer name="main-mets" in="file" kind="supplement" rules="rda"/>
  <offer name="main-mets" in="file" kind="supplement" rules="aacr"/>

  <offer name="record" in="mets" kind="page"/>
  <offer name="record" in="mets" kind="article"/>
  <offer name="record" in="mets" kind="picture"/>
  <offer name="record" in="mets" kind="issue"/>
  <offer name="record" in="mets" kind="volume"/>
  <offer name="record" in="mets" kind="supplement" rules="rda"/>
  <offer name="record" in="mets" kind="supplement" rules="aacr"/>
  <offer name="record" in="mets" kind="title" rules="rda"/>
  <offer name="record" in="mets" kind="title" rules="aacr"/>

  <offer name="author" in="mods" part="name" type="personal" relator="aut" words="autor autorka" if="has=name"/>
  <offer name="person" in="mods" part="name" type="personal" words="osoba ilustrátor překladatel" if="has=name"/>
  <offer name="corporate" in="mods" part="name" type="corporate" words="korporace instituce" if="has=name"/>

  <offer name="publication" in="mods" part="origin" event="publication" role="publisher" words="vydavatel nakladatel rok místo" if="level=TITLE|SUPPL has=originInfo"/>
  <offer name="production" in="mods" part="origin" event="production" role="producer" if="level=TITLE|SUPPL has=originInfo rules=rda"/>
  <offer name="distribution" in="mods" part="origin" event="distribution" role="distributor" words="distributor" if="level=TITLE|SUPPL has=originInfo rules=rda"/>
  <offer name="manufacture" in="mods" part="origin" event="manufacture" role="manufacturer" words="výrobce tiskař tiskárna" if="level=TITLE|SUPPL has=originInfo rules=rda"/>
  <offer name="copyright" in="mods" part="origin" event="copyright" if="level=TITLE|SUPPL has=originInfo rules=rda"/>
  <offer name="printer" in="mods" part="origin" event="manufacture" role="manufacturer" words="tiskař tiskárna" if="level=TITLE|SUPPL has=originInfo rules=aacr"/>

  <offer name="note-misprint" in="physicalDescription" if="level=ISSUE|SUPPL"><mods:note>chybný údaj v paginaci</mods:note></offer>
  <offer name="note-inconsistent" in="physicalDescription" if="level=ISSUE|SUPPL"><mods:note>nekonzistence v paginaci</mods:note></offer>
  <offer name="note-damaged" in="physicalDescription" if="level=ISSUE|SUPPL"><mods:note>nekvalitní a poškozená předloha</mods:note></offer>
  <offer name="note-pages" in="physicalDescription" if="level=ISSUE|SUPPL"><mods:note>s. {pages?čísla stran} není k dispozici</mods:note></offer>
  <offer name="note-boards" in="physicalDescription" if="level=ISSUE|SUPPL"><mods:note>desky nejsou k dispozici</mods:note></offer>
</part>
