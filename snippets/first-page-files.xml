<?xml version="1.0" encoding="UTF-8"?>
<!-- The pointers from the first page of a new main METS to its files. -->
<part xmlns:mets="http://www.loc.gov/METS/">
  <mets:fptr FILEID="MC_0001"/>
  <mets:fptr FILEID="UC_0001"/>
  <mets:fptr FILEID="ALTO_0001"/>
  <mets:fptr FILEID="TXT_0001"/>
  <mets:fptr FILEID="AMD_0001"/>
</part>
