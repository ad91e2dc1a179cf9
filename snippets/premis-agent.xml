<?xml version="1.0" encoding="UTF-8"?>
<!-- A program, whose name the builder fills in from the workshop's equipment, or the workshop itself. -->
<part xmlns:premis="info:lc/xmlns/premis-v2">
  <premis:agent>
    <premis:agentIdentifier>
      <premis:agentIdentifierType>local</premis:agentIdentifierType>
      <premis:agentIdentifierValue>{id}</premis:agentIdentifierValue>
    </premis:agentIdentifier>
    <premis:agentName if="type=software"/>
    <premis:agentName if="!type=software">{producer}</premis:agentName>
    <premis:agentType>{type}</premis:agentType>
    <premis:agentNote if="!note=">{note}</premis:agentNote>
  </premis:agent>
</part>
