<?xml version="1.0" encoding="UTF-8"?>
<!-- A file of a page. The builder fills the empty elements from the workshop's equipment. -->
<part xmlns:premis="info:lc/xmlns/premis-v2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <premis:object xsi:type="premis:file">
    <premis:objectIdentifier>
      <premis:objectIdentifierType>file</premis:objectIdentifierType>
      <premis:objectIdentifierValue>{object}</premis:objectIdentifierValue>
    </premis:objectIdentifier>
    <premis:preservationLevel>
      <premis:preservationLevelValue if="subject=scan">deleted</premis:preservationLevelValue>
      <premis:preservationLevelValue if="!subject=scan">preservation</premis:preservationLevelValue>
      <premis:preservationLevelDateAssigned>{today}</premis:preservationLevelDateAssigned>
    </premis:preservationLevel>
    <premis:objectCharacteristics>
      <premis:compositionLevel>0</premis:compositionLevel>
      <premis:fixity>
        <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
        <premis:messageDigest>{md5}</premis:messageDigest>
        <premis:messageDigestOriginator>{program}</premis:messageDigestOriginator>
      </premis:fixity>
      <premis:size>{size}</premis:size>
      <premis:format>
        <premis:formatDesignation>
          <premis:formatName>{format}</premis:formatName>
          <premis:formatVersion>{formatVersion}</premis:formatVersion>
        </premis:formatDesignation>
        <premis:formatRegistry>
          <premis:formatRegistryName>PRONOM</premis:formatRegistryName>
          <premis:formatRegistryKey>{puid}</premis:formatRegistryKey>
        </premis:formatRegistry>
      </premis:format>
      <premis:creatingApplication>
        <premis:creatingApplicationName/>
        <premis:creatingApplicationVersion/>
        <premis:dateCreatedByApplication>{created}</premis:dateCreatedByApplication>
      </premis:creatingApplication>
    </premis:objectCharacteristics>
    <premis:originalName>{originalName}</premis:originalName>
    <premis:relationship if="!subject=scan">
      <premis:relationshipType>derivation</premis:relationshipType>
      <premis:relationshipSubType>created from</premis:relationshipSubType>
      <premis:relatedObjectIdentification>
        <premis:relatedObjectIdentifierType>file</premis:relatedObjectIdentifierType>
        <premis:relatedObjectIdentifierValue>{scan}</premis:relatedObjectIdentifierValue>
      </premis:relatedObjectIdentification>
      <premis:relatedEventIdentification>
        <premis:relatedEventIdentifierType>local</premis:relatedEventIdentifierType>
        <premis:relatedEventIdentifierValue>{event}</premis:relatedEventIdentifierValue>
        <premis:relatedEventSequence>1</premis:relatedEventSequence>
      </premis:relatedEventIdentification>
    </premis:relationship>
    <premis:linkingEventIdentifier if="subject=scan">
      <premis:linkingEventIdentifierType>local</premis:linkingEventIdentifierType>
      <premis:linkingEventIdentifierValue>{event}</premis:linkingEventIdentifierValue>
    </premis:linkingEventIdentifier>
    <premis:linkingEventIdentifier if="subject=scan">
      <premis:linkingEventIdentifierType>local</premis:linkingEventIdentifierType>
      <premis:linkingEventIdentifierValue>{deletion}</premis:linkingEventIdentifierValue>
    </premis:linkingEventIdentifier>
  </premis:object>
</part>
