<?xml version="1.0" encoding="UTF-8"?>
<!-- An event in the history of a page. -->
<part xmlns:premis="info:lc/xmlns/premis-v2">
  <premis:event>
    <premis:eventIdentifier>
      <premis:eventIdentifierType>local</premis:eventIdentifierType>
      <premis:eventIdentifierValue>{id}</premis:eventIdentifierValue>
    </premis:eventIdentifier>
    <premis:eventType>{type}</premis:eventType>
    <premis:eventDateTime>{time}</premis:eventDateTime>
    <premis:eventDetail>{type}/{detail}</premis:eventDetail>
    <premis:eventOutcomeInformation>
      <premis:eventOutcome>successful</premis:eventOutcome>
      <premis:eventOutcomeDetail if="detail=digitization scanKnown=no">
        <premis:eventOutcomeDetailNote>Původní sken nebyl při sestavení balíčku k dispozici. Na jeho místě je popsán nejstarší známý soubor: dodaný obraz JPEG 2000.</premis:eventOutcomeDetailNote>
      </premis:eventOutcomeDetail>
      <premis:eventOutcomeDetail if="type=deletion">
        <premis:eventOutcomeDetailNote>Původní sken se v balíčku neuchovává. Uveden je čas sestavení balíčku.</premis:eventOutcomeDetailNote>
      </premis:eventOutcomeDetail>
    </premis:eventOutcomeInformation>
    <premis:linkingAgentIdentifier>
      <premis:linkingAgentIdentifierType>local</premis:linkingAgentIdentifierType>
      <premis:linkingAgentIdentifierValue>{agent}</premis:linkingAgentIdentifierValue>
      <premis:linkingAgentRole>{role}</premis:linkingAgentRole>
    </premis:linkingAgentIdentifier>
    <premis:linkingObjectIdentifier>
      <premis:linkingObjectIdentifierType>file</premis:linkingObjectIdentifierType>
      <premis:linkingObjectIdentifierValue>{object}</premis:linkingObjectIdentifierValue>
    </premis:linkingObjectIdentifier>
  </premis:event>
</part>
