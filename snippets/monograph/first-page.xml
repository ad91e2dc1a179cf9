<?xml version="1.0" encoding="UTF-8"?>
<!-- What a person is asked of the first page of a new main METS, and of its files. -->
<part>
  <page label="{label:[1a]}" type="{pageType@page-types}" package="{package?název balíčku}">
    <file role="MC" size="{sizeMC?velikost}" checksum="{sumMC?MD5}"/>
    <file role="UC" size="{sizeUC?velikost}" checksum="{sumUC?MD5}"/>
    <file role="ALTO" size="{sizeALTO?velikost}" checksum="{sumALTO?MD5}"/>
    <file role="TXT" size="{sizeTXT?velikost}" checksum="{sumTXT?MD5}"/>
    <file role="AMD" size="{sizeAMD?velikost}" checksum="{sumAMD?MD5}"/>
  </page>
</part>
