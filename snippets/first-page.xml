<?xml version="1.0" encoding="UTF-8"?>
<!-- What a person is asked of the first page of a new main METS, and which files it has. -->
<part>
  <page label="{label:[1a]}" type="{pageType@page-types}" package="{package?název balíčku}">
    <file role="MC"/>
    <file role="UC"/>
    <file role="ALTO"/>
    <file role="TXT"/>
    <file role="AMD"/>
  </page>
</part>
