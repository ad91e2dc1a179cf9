<?xml version="1.0" encoding="UTF-8"?>
<mets:mets LABEL="Smyšlený mlýn, 2021" TYPE="Monograph" xmlns:mets="http://www.loc.gov/METS/" xmlns:premis="info:lc/xmlns/premis-v2" xmlns:mix="http://www.loc.gov/mix/v20" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <mets:metsHdr CREATEDATE="2023-06-05T10:15:00" LASTMODDATE="2023-06-05T10:15:00">
    <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
    <mets:agent ROLE="ARCHIVIST" TYPE="ORGANIZATION">
      <mets:name>XXX001</mets:name>
    </mets:agent>
  </mets:metsHdr>
  <mets:amdSec ID="PAGE0001">
    <mets:techMD ID="OBJ_001">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:object xsi:type="premis:file" xmlns:premis="info:lc/xmlns/premis-v2">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>file</premis:objectIdentifierType>
              <premis:objectIdentifierValue>ps_tst001-000010_0001</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>
              <premis:preservationLevelValue>deleted</premis:preservationLevelValue>
              <premis:preservationLevelDateAssigned>2023-06-05</premis:preservationLevelDateAssigned>
            </premis:preservationLevel>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>92eaf7fe620b0a96cd14fe421116131d</premis:messageDigest>
                <premis:messageDigestOriginator>DMF Tools 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>8114</premis:size>
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>image/jp2</premis:formatName>
                  <premis:formatVersion>1.0</premis:formatVersion>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>PRONOM</premis:formatRegistryName>
                  <premis:formatRegistryKey>x-fmt/392</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
              <premis:creatingApplication>
                <premis:creatingApplicationName>Snímač</premis:creatingApplicationName>
                <premis:creatingApplicationVersion>1.0</premis:creatingApplicationVersion>
                <premis:dateCreatedByApplication>2023-06-05T10:00:30</premis:dateCreatedByApplication>
              </premis:creatingApplication>
            </premis:objectCharacteristics>
            <premis:originalName>0001.jp2</premis:originalName>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>local</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>evt_001</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>local</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>evt_004</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="OBJ_002">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:object xsi:type="premis:file" xmlns:premis="info:lc/xmlns/premis-v2">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>file</premis:objectIdentifierType>
              <premis:objectIdentifierValue>mc_tst001-000010_0001</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>
              <premis:preservationLevelValue>preservation</premis:preservationLevelValue>
              <premis:preservationLevelDateAssigned>2023-06-05</premis:preservationLevelDateAssigned>
            </premis:preservationLevel>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>92eaf7fe620b0a96cd14fe421116131d</premis:messageDigest>
                <premis:messageDigestOriginator>DMF Tools 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>8114</premis:size>
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>image/jp2</premis:formatName>
                  <premis:formatVersion>1.0</premis:formatVersion>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>PRONOM</premis:formatRegistryName>
                  <premis:formatRegistryKey>x-fmt/392</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
              <premis:creatingApplication>
                <premis:creatingApplicationName>Vlnka</premis:creatingApplicationName>
                <premis:creatingApplicationVersion>1.0</premis:creatingApplicationVersion>
                <premis:dateCreatedByApplication>2023-06-05T10:00:30</premis:dateCreatedByApplication>
              </premis:creatingApplication>
            </premis:objectCharacteristics>
            <premis:originalName>0001.jp2</premis:originalName>
            <premis:relationship>
              <premis:relationshipType>derivation</premis:relationshipType>
              <premis:relationshipSubType>created from</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>file</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>ps_tst001-000010_0001</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
              <premis:relatedEventIdentification>
                <premis:relatedEventIdentifierType>local</premis:relatedEventIdentifierType>
                <premis:relatedEventIdentifierValue>evt_002</premis:relatedEventIdentifierValue>
                <premis:relatedEventSequence>1</premis:relatedEventSequence>
              </premis:relatedEventIdentification>
            </premis:relationship>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="OBJ_003">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:object xsi:type="premis:file" xmlns:premis="info:lc/xmlns/premis-v2">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>file</premis:objectIdentifierType>
              <premis:objectIdentifierValue>alto_tst001-000010_0001</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>
              <premis:preservationLevelValue>preservation</premis:preservationLevelValue>
              <premis:preservationLevelDateAssigned>2023-06-05</premis:preservationLevelDateAssigned>
            </premis:preservationLevel>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>01e6ee3cad43b13ca9560964a30ae8ad</premis:messageDigest>
                <premis:messageDigestOriginator>DMF Tools 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>3062</premis:size>
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>text/xml</premis:formatName>
                  <premis:formatVersion>1.0</premis:formatVersion>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>PRONOM</premis:formatRegistryName>
                  <premis:formatRegistryKey>fmt/101</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
              <premis:creatingApplication>
                <premis:creatingApplicationName>Čtenář</premis:creatingApplicationName>
                <premis:creatingApplicationVersion>1.0</premis:creatingApplicationVersion>
                <premis:dateCreatedByApplication>2023-06-05T10:01:30</premis:dateCreatedByApplication>
              </premis:creatingApplication>
            </premis:objectCharacteristics>
            <premis:originalName>0001.xml</premis:originalName>
            <premis:relationship>
              <premis:relationshipType>derivation</premis:relationshipType>
              <premis:relationshipSubType>created from</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>file</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>ps_tst001-000010_0001</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
              <premis:relatedEventIdentification>
                <premis:relatedEventIdentifierType>local</premis:relatedEventIdentifierType>
                <premis:relatedEventIdentifierValue>evt_005</premis:relatedEventIdentifierValue>
                <premis:relatedEventSequence>1</premis:relatedEventSequence>
              </premis:relatedEventIdentification>
            </premis:relationship>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="MIX_001">
      <mets:mdWrap MDTYPE="NISOIMG" MIMETYPE="text/xml">
        <mets:xmlData>
          <mix:mix>
            <mix:BasicDigitalObjectInformation>
              <mix:ObjectIdentifier>
                <mix:objectIdentifierType>file</mix:objectIdentifierType>
                <mix:objectIdentifierValue>ps_tst001-000010_0001</mix:objectIdentifierValue>
              </mix:ObjectIdentifier>
              <mix:fileSize>8114</mix:fileSize>
              <mix:FormatDesignation>
                <mix:formatName>image/jp2</mix:formatName>
                <mix:formatVersion>1.0</mix:formatVersion>
              </mix:FormatDesignation>
              <mix:byteOrder>big endian</mix:byteOrder>
              <mix:Compression>
                <mix:compressionScheme>JPEG 2000 Lossless</mix:compressionScheme>
              </mix:Compression>
            </mix:BasicDigitalObjectInformation>
            <mix:BasicImageInformation>
              <mix:BasicImageCharacteristics>
                <mix:imageWidth>1748</mix:imageWidth>
                <mix:imageHeight>2480</mix:imageHeight>
                <mix:PhotometricInterpretation>
                  <mix:colorSpace>RGB</mix:colorSpace>
                </mix:PhotometricInterpretation>
              </mix:BasicImageCharacteristics>
            </mix:BasicImageInformation>
            <mix:ImageCaptureMetadata>
              <mix:GeneralCaptureInformation>
                <mix:dateTimeCreated>2023-06-05T10:00:30</mix:dateTimeCreated>
                <mix:imageProducer>XXX001</mix:imageProducer>
              </mix:GeneralCaptureInformation>
              <mix:ScannerCapture>
                <mix:scannerManufacturer>Smyšlené přístroje</mix:scannerManufacturer>
                <mix:ScannerModel>
                  <mix:scannerModelName>Listovač 100</mix:scannerModelName>
                  <mix:scannerModelNumber>100</mix:scannerModelNumber>
                  <mix:scannerModelSerialNo>TST0001</mix:scannerModelSerialNo>
                </mix:ScannerModel>
                <mix:MaximumOpticalResolution>
                  <mix:xOpticalResolution>600</mix:xOpticalResolution>
                  <mix:yOpticalResolution>600</mix:yOpticalResolution>
                  <mix:opticalResolutionUnit>in.</mix:opticalResolutionUnit>
                </mix:MaximumOpticalResolution>
                <mix:scannerSensor>ColorTriLinear</mix:scannerSensor>
                <mix:ScanningSystemSoftware>
                  <mix:scanningSoftwareName>Snímač</mix:scanningSoftwareName>
                  <mix:scanningSoftwareVersionNo>1.0</mix:scanningSoftwareVersionNo>
                </mix:ScanningSystemSoftware>
              </mix:ScannerCapture>
              <mix:orientation>unknown</mix:orientation>
            </mix:ImageCaptureMetadata>
            <mix:ImageAssessmentMetadata>
              <mix:SpatialMetrics>
                <mix:samplingFrequencyUnit>in.</mix:samplingFrequencyUnit>
                <mix:xSamplingFrequency>
                  <mix:numerator>300</mix:numerator>
                  <mix:denominator>1</mix:denominator>
                </mix:xSamplingFrequency>
                <mix:ySamplingFrequency>
                  <mix:numerator>300</mix:numerator>
                  <mix:denominator>1</mix:denominator>
                </mix:ySamplingFrequency>
              </mix:SpatialMetrics>
              <mix:ImageColorEncoding>
                <mix:BitsPerSample>
                  <mix:bitsPerSampleValue>8</mix:bitsPerSampleValue>
                  <mix:bitsPerSampleValue>8</mix:bitsPerSampleValue>
                  <mix:bitsPerSampleValue>8</mix:bitsPerSampleValue>
                  <mix:bitsPerSampleUnit>integer</mix:bitsPerSampleUnit>
                </mix:BitsPerSample>
                <mix:samplesPerPixel>3</mix:samplesPerPixel>
              </mix:ImageColorEncoding>
            </mix:ImageAssessmentMetadata>
          </mix:mix>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="MIX_002">
      <mets:mdWrap MDTYPE="NISOIMG" MIMETYPE="text/xml">
        <mets:xmlData>
          <mix:mix>
            <mix:BasicDigitalObjectInformation>
              <mix:ObjectIdentifier>
                <mix:objectIdentifierType>file</mix:objectIdentifierType>
                <mix:objectIdentifierValue>mc_tst001-000010_0001</mix:objectIdentifierValue>
              </mix:ObjectIdentifier>
              <mix:fileSize>8114</mix:fileSize>
              <mix:FormatDesignation>
                <mix:formatName>image/jp2</mix:formatName>
                <mix:formatVersion>1.0</mix:formatVersion>
              </mix:FormatDesignation>
              <mix:byteOrder>big endian</mix:byteOrder>
              <mix:Compression>
                <mix:compressionScheme>JPEG 2000 Lossless</mix:compressionScheme>
              </mix:Compression>
            </mix:BasicDigitalObjectInformation>
            <mix:BasicImageInformation>
              <mix:BasicImageCharacteristics>
                <mix:imageWidth>1748</mix:imageWidth>
                <mix:imageHeight>2480</mix:imageHeight>
                <mix:PhotometricInterpretation>
                  <mix:colorSpace>RGB</mix:colorSpace>
                </mix:PhotometricInterpretation>
              </mix:BasicImageCharacteristics>
              <mix:SpecialFormatCharacteristics>
                <mix:JPEG2000>
                  <mix:CodecCompliance>
                    <mix:codec>Vlnka</mix:codec>
                    <mix:codecVersion>1.0</mix:codecVersion>
                    <mix:codestreamProfile>P2</mix:codestreamProfile>
                    <mix:complianceClass>C2</mix:complianceClass>
                  </mix:CodecCompliance>
                  <mix:EncodingOptions>
                    <mix:Tiles>
                      <mix:tileWidth>4096</mix:tileWidth>
                      <mix:tileHeight>4096</mix:tileHeight>
                    </mix:Tiles>
                    <mix:qualityLayers>1</mix:qualityLayers>
                    <mix:resolutionLevels>5</mix:resolutionLevels>
                  </mix:EncodingOptions>
                </mix:JPEG2000>
              </mix:SpecialFormatCharacteristics>
            </mix:BasicImageInformation>
            <mix:ImageAssessmentMetadata>
              <mix:SpatialMetrics>
                <mix:samplingFrequencyUnit>in.</mix:samplingFrequencyUnit>
                <mix:xSamplingFrequency>
                  <mix:numerator>300</mix:numerator>
                  <mix:denominator>1</mix:denominator>
                </mix:xSamplingFrequency>
                <mix:ySamplingFrequency>
                  <mix:numerator>300</mix:numerator>
                  <mix:denominator>1</mix:denominator>
                </mix:ySamplingFrequency>
              </mix:SpatialMetrics>
              <mix:ImageColorEncoding>
                <mix:BitsPerSample>
                  <mix:bitsPerSampleValue>8</mix:bitsPerSampleValue>
                  <mix:bitsPerSampleValue>8</mix:bitsPerSampleValue>
                  <mix:bitsPerSampleValue>8</mix:bitsPerSampleValue>
                  <mix:bitsPerSampleUnit>integer</mix:bitsPerSampleUnit>
                </mix:BitsPerSample>
                <mix:samplesPerPixel>3</mix:samplesPerPixel>
              </mix:ImageColorEncoding>
            </mix:ImageAssessmentMetadata>
            <mix:ChangeHistory>
              <mix:ImageProcessing>
                <mix:dateTimeProcessed>2023-06-05T10:00:30</mix:dateTimeProcessed>
                <mix:sourceData>0001.jp2</mix:sourceData>
                <mix:processingAgency>XXX001</mix:processingAgency>
              </mix:ImageProcessing>
            </mix:ChangeHistory>
          </mix:mix>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:digiprovMD ID="EVT_001">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:event>
            <premis:eventIdentifier>
              <premis:eventIdentifierType>local</premis:eventIdentifierType>
              <premis:eventIdentifierValue>evt_001</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>capture</premis:eventType>
            <premis:eventDateTime>2023-06-05T10:00:30</premis:eventDateTime>
            <premis:eventDetail>capture/digitization</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>successful</premis:eventOutcome>
              <premis:eventOutcomeDetail>
                <premis:eventOutcomeDetailNote>Původní sken nebyl při sestavení balíčku k dispozici. Na jeho místě je popsán nejstarší známý soubor: dodaný obraz JPEG 2000.</premis:eventOutcomeDetailNote>
              </premis:eventOutcomeDetail>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>local</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>agent_001</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>software</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>file</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>ps_tst001-000010_0001</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
          </premis:event>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="EVT_002">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:event>
            <premis:eventIdentifier>
              <premis:eventIdentifierType>local</premis:eventIdentifierType>
              <premis:eventIdentifierValue>evt_002</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>migration</premis:eventType>
            <premis:eventDateTime>2023-06-05T10:00:30</premis:eventDateTime>
            <premis:eventDetail>migration/MC_creation</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>successful</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>local</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>agent_002</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>software</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>file</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>mc_tst001-000010_0001</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
          </premis:event>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="EVT_003">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:event>
            <premis:eventIdentifier>
              <premis:eventIdentifierType>local</premis:eventIdentifierType>
              <premis:eventIdentifierValue>evt_003</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>derivation</premis:eventType>
            <premis:eventDateTime>2023-06-05T10:00:30</premis:eventDateTime>
            <premis:eventDetail>derivation/UC_creation</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>successful</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>local</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>agent_002</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>software</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>file</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>mc_tst001-000010_0001</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
          </premis:event>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="EVT_004">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:event>
            <premis:eventIdentifier>
              <premis:eventIdentifierType>local</premis:eventIdentifierType>
              <premis:eventIdentifierValue>evt_004</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>deletion</premis:eventType>
            <premis:eventDateTime>2023-06-05T10:15:00</premis:eventDateTime>
            <premis:eventDetail>deletion/PS_deletion</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>successful</premis:eventOutcome>
              <premis:eventOutcomeDetail>
                <premis:eventOutcomeDetailNote>Původní sken se v balíčku neuchovává. Uveden je čas sestavení balíčku.</premis:eventOutcomeDetailNote>
              </premis:eventOutcomeDetail>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>local</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>agent_003</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>operator</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>file</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>ps_tst001-000010_0001</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
          </premis:event>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="EVT_005">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:event>
            <premis:eventIdentifier>
              <premis:eventIdentifierType>local</premis:eventIdentifierType>
              <premis:eventIdentifierValue>evt_005</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>capture</premis:eventType>
            <premis:eventDateTime>2023-06-05T10:01:30</premis:eventDateTime>
            <premis:eventDetail>capture/XML_creation</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>successful</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>local</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>agent_004</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>software</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>file</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>alto_tst001-000010_0001</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
          </premis:event>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="AGENT_001">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:agent>
            <premis:agentIdentifier>
              <premis:agentIdentifierType>local</premis:agentIdentifierType>
              <premis:agentIdentifierValue>agent_001</premis:agentIdentifierValue>
            </premis:agentIdentifier>
            <premis:agentName>Snímač 1.0</premis:agentName>
            <premis:agentType>software</premis:agentType>
          </premis:agent>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="AGENT_002">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:agent>
            <premis:agentIdentifier>
              <premis:agentIdentifierType>local</premis:agentIdentifierType>
              <premis:agentIdentifierValue>agent_002</premis:agentIdentifierValue>
            </premis:agentIdentifier>
            <premis:agentName>Vlnka 1.0</premis:agentName>
            <premis:agentType>software</premis:agentType>
          </premis:agent>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="AGENT_003">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:agent>
            <premis:agentIdentifier>
              <premis:agentIdentifierType>local</premis:agentIdentifierType>
              <premis:agentIdentifierValue>agent_003</premis:agentIdentifierValue>
            </premis:agentIdentifier>
            <premis:agentName>XXX001</premis:agentName>
            <premis:agentType>organization</premis:agentType>
          </premis:agent>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="AGENT_004">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:agent>
            <premis:agentIdentifier>
              <premis:agentIdentifierType>local</premis:agentIdentifierType>
              <premis:agentIdentifierValue>agent_004</premis:agentIdentifierValue>
            </premis:agentIdentifier>
            <premis:agentName>Čtenář 1.0</premis:agentName>
            <premis:agentType>software</premis:agentType>
          </premis:agent>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
  </mets:amdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_0001" MIMETYPE="image/jp2" SIZE="8114" CHECKSUMTYPE="MD5" CHECKSUM="92eaf7fe620b0a96cd14fe421116131d" SEQ="1" CREATED="2023-06-05T10:00:30" ADMID="OBJ_002 MIX_002">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000010_0001.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_0001" MIMETYPE="image/jp2" SIZE="14065" CHECKSUMTYPE="MD5" CHECKSUM="f5a17727fc8cb7ca0a17633a80c6b7f5" SEQ="1" CREATED="2023-06-05T10:00:30">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000010_0001.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_0001" MIMETYPE="text/xml" SIZE="3062" CHECKSUMTYPE="MD5" CHECKSUM="01e6ee3cad43b13ca9560964a30ae8ad" CREATED="2023-06-05T10:01:30" ADMID="OBJ_003">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000010_0001.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_0001" MIMETYPE="text/plain" SIZE="29" CHECKSUMTYPE="MD5" CHECKSUM="52ce219e41b35fd1f5273c0aa9e2228b" CREATED="2023-06-05T10:15:00">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000010_0001.txt"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap TYPE="PHYSICAL">
    <mets:div TYPE="MONOGRAPH_PAGE">
      <mets:fptr FILEID="MC_0001"/>
      <mets:fptr FILEID="UC_0001"/>
      <mets:fptr FILEID="ALTO_0001"/>
      <mets:fptr FILEID="TXT_0001"/>
    </mets:div>
  </mets:structMap>
</mets:mets>
