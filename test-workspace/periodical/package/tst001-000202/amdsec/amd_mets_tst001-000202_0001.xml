<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<mets:mets xmlns:mets="http://www.loc.gov/METS/"
  xmlns:premis="info:lc/xmlns/premis-v2"
  xmlns:mix="http://www.loc.gov/mix/v20"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  LABEL="Listy ze smyšlené zahrady, 5, 01.05.2019" TYPE="Periodical">
  <mets:metsHdr CREATEDATE="2026-02-09T10:01:55" LASTMODDATE="2026-02-09T10:01:55">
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
          <premis:object xmlns:premis="info:lc/xmlns/premis-v2" xsi:type="premis:file">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>file</premis:objectIdentifierType>
              <premis:objectIdentifierValue>ps_tst001-000202_0001</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>
              <premis:preservationLevelValue>deleted</premis:preservationLevelValue>
              <premis:preservationLevelDateAssigned>2026-02-09</premis:preservationLevelDateAssigned>
            </premis:preservationLevel>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>e5630017562153e544c95e47cfcae6b4</premis:messageDigest>
                <premis:messageDigestOriginator>Balírna</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>13005312</premis:size>
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>image/tiff</premis:formatName>
                  <premis:formatVersion>6.0</premis:formatVersion>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>PRONOM</premis:formatRegistryName>
                  <premis:formatRegistryKey>fmt/353</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
              <premis:creatingApplication>
                <premis:creatingApplicationName>Snímač</premis:creatingApplicationName>
                <premis:creatingApplicationVersion>1.0</premis:creatingApplicationVersion>
                <premis:dateCreatedByApplication>2026-02-09T10:01:00</premis:dateCreatedByApplication>
              </premis:creatingApplication>
            </premis:objectCharacteristics>
            <premis:originalName>ps_tst001-000202_0001.tif</premis:originalName>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>local</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>event_001</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>local</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>event_006</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="OBJ_002">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:object xmlns:premis="info:lc/xmlns/premis-v2" xsi:type="premis:file">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>file</premis:objectIdentifierType>
              <premis:objectIdentifierValue>mc_tst001-000202_0001</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>
              <premis:preservationLevelValue>preservation</premis:preservationLevelValue>
              <premis:preservationLevelDateAssigned>2026-02-09</premis:preservationLevelDateAssigned>
            </premis:preservationLevel>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>f9a248dfe0be2429b3c34a01880cbb5e</premis:messageDigest>
                <premis:messageDigestOriginator>Balírna</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>8012</premis:size>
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
                <premis:dateCreatedByApplication>2026-02-09T10:01:10</premis:dateCreatedByApplication>
              </premis:creatingApplication>
            </premis:objectCharacteristics>
            <premis:originalName>mc_tst001-000202_0001.jp2</premis:originalName>
            <premis:relationship>
              <premis:relationshipType>derivation</premis:relationshipType>
              <premis:relationshipSubType>created from</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>file</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>ps_tst001-000202_0001</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
              <premis:relatedEventIdentification>
                <premis:relatedEventIdentifierType>local</premis:relatedEventIdentifierType>
                <premis:relatedEventIdentifierValue>event_002</premis:relatedEventIdentifierValue>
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
          <premis:object xmlns:premis="info:lc/xmlns/premis-v2" xsi:type="premis:file">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>file</premis:objectIdentifierType>
              <premis:objectIdentifierValue>alto_tst001-000202_0001</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>
              <premis:preservationLevelValue>preservation</premis:preservationLevelValue>
              <premis:preservationLevelDateAssigned>2026-02-09</premis:preservationLevelDateAssigned>
            </premis:preservationLevel>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>20e4ba133f6387e82e72b57c71be105d</premis:messageDigest>
                <premis:messageDigestOriginator>Balírna</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>3458</premis:size>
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
                <premis:dateCreatedByApplication>2026-02-09T10:01:30</premis:dateCreatedByApplication>
              </premis:creatingApplication>
            </premis:objectCharacteristics>
            <premis:originalName>alto_tst001-000202_0001.xml</premis:originalName>
            <premis:relationship>
              <premis:relationshipType>derivation</premis:relationshipType>
              <premis:relationshipSubType>created from</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>file</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>ps_tst001-000202_0001</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
              <premis:relatedEventIdentification>
                <premis:relatedEventIdentifierType>local</premis:relatedEventIdentifierType>
                <premis:relatedEventIdentifierValue>event_004</premis:relatedEventIdentifierValue>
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
                <mix:objectIdentifierValue>ps_tst001-000202_0001</mix:objectIdentifierValue>
              </mix:ObjectIdentifier>
              <mix:FormatDesignation>
                <mix:formatName>image/tiff</mix:formatName>
                <mix:formatVersion>6.0</mix:formatVersion>
              </mix:FormatDesignation>
              <mix:byteOrder>little endian</mix:byteOrder>
              <mix:Compression>
                <mix:compressionScheme>Uncompressed</mix:compressionScheme>
              </mix:Compression>
            </mix:BasicDigitalObjectInformation>
            <mix:BasicImageInformation>
              <mix:BasicImageCharacteristics>
                <mix:imageWidth>1748</mix:imageWidth>
                <mix:imageHeight>2480</mix:imageHeight>
                <mix:PhotometricInterpretation>
                  <mix:colorSpace>RGB</mix:colorSpace>
                  <mix:ColorProfile>
                    <mix:IccProfile>
                      <mix:iccProfileName>sRGB</mix:iccProfileName>
                      <mix:iccProfileVersion>2.1</mix:iccProfileVersion>
                    </mix:IccProfile>
                  </mix:ColorProfile>
                </mix:PhotometricInterpretation>
              </mix:BasicImageCharacteristics>
            </mix:BasicImageInformation>
            <mix:ImageCaptureMetadata>
              <mix:SourceInformation>
                <mix:sourceType>Book</mix:sourceType>
                <mix:SourceID>
                  <mix:sourceIDType>URN:NBN</mix:sourceIDType>
                  <mix:sourceIDValue>urn:nbn:cz:tst001-000202</mix:sourceIDValue>
                </mix:SourceID>
              </mix:SourceInformation>
              <mix:GeneralCaptureInformation>
                <mix:dateTimeCreated>2026-02-09T10:01:00</mix:dateTimeCreated>
                <mix:imageProducer>XXX001</mix:imageProducer>
                <mix:captureDevice>reflection print scanner</mix:captureDevice>
              </mix:GeneralCaptureInformation>
              <mix:ScannerCapture>
                <mix:scannerManufacturer>Smyšlené přístroje</mix:scannerManufacturer>
                <mix:ScannerModel>
                  <mix:scannerModelName>Listovač</mix:scannerModelName>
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
              <mix:orientation>normal*</mix:orientation>
            </mix:ImageCaptureMetadata>
            <mix:ImageAssessmentMetadata>
              <mix:SpatialMetrics>
                <mix:samplingFrequencyPlane>object plane</mix:samplingFrequencyPlane>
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
                <mix:objectIdentifierValue>mc_tst001-000202_0001</mix:objectIdentifierValue>
              </mix:ObjectIdentifier>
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
                  <mix:ColorProfile>
                    <mix:IccProfile>
                      <mix:iccProfileName>sRGB</mix:iccProfileName>
                      <mix:iccProfileVersion>2.1</mix:iccProfileVersion>
                    </mix:IccProfile>
                  </mix:ColorProfile>
                </mix:PhotometricInterpretation>
              </mix:BasicImageCharacteristics>
              <mix:SpecialFormatCharacteristics>
                <mix:JPEG2000>
                  <mix:CodecCompliance>
                    <mix:codec>Vlnka</mix:codec>
                    <mix:codecVersion>1.0</mix:codecVersion>
                    <mix:codestreamProfile>P1</mix:codestreamProfile>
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
                <mix:samplingFrequencyPlane>object plane</mix:samplingFrequencyPlane>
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
                <mix:dateTimeProcessed>2026-02-09T10:01:10</mix:dateTimeProcessed>
                <mix:sourceData>ps_tst001-000202_0001.tif</mix:sourceData>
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
              <premis:eventIdentifierValue>event_001</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>capture</premis:eventType>
            <premis:eventDateTime>2026-02-09T10:01:00</premis:eventDateTime>
            <premis:eventDetail>capture/digitization</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>successful</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>local</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>agent_001</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>software</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>file</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>ps_tst001-000202_0001</premis:linkingObjectIdentifierValue>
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
              <premis:eventIdentifierValue>event_002</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>migration</premis:eventType>
            <premis:eventDateTime>2026-02-09T10:01:10</premis:eventDateTime>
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
              <premis:linkingObjectIdentifierValue>mc_tst001-000202_0001</premis:linkingObjectIdentifierValue>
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
              <premis:eventIdentifierValue>event_003</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>derivation</premis:eventType>
            <premis:eventDateTime>2026-02-09T10:01:20</premis:eventDateTime>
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
              <premis:linkingObjectIdentifierValue>mc_tst001-000202_0001</premis:linkingObjectIdentifierValue>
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
              <premis:eventIdentifierValue>event_004</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>capture</premis:eventType>
            <premis:eventDateTime>2026-02-09T10:01:30</premis:eventDateTime>
            <premis:eventDetail>capture/XML_creation</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>successful</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>local</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>agent_003</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>software</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>file</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>alto_tst001-000202_0001</premis:linkingObjectIdentifierValue>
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
              <premis:eventIdentifierValue>event_005</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>capture</premis:eventType>
            <premis:eventDateTime>2026-02-09T10:01:40</premis:eventDateTime>
            <premis:eventDetail>capture/TXT_creation</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>successful</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>local</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>agent_003</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>software</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>file</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>alto_tst001-000202_0001</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
          </premis:event>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="EVT_006">
      <mets:mdWrap MDTYPE="PREMIS" MIMETYPE="text/xml">
        <mets:xmlData>
          <premis:event>
            <premis:eventIdentifier>
              <premis:eventIdentifierType>local</premis:eventIdentifierType>
              <premis:eventIdentifierValue>event_006</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>deletion</premis:eventType>
            <premis:eventDateTime>2026-02-09T10:01:50</premis:eventDateTime>
            <premis:eventDetail>deletion/PS_deletion</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>successful</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>local</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>agent_001</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>software</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>file</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>ps_tst001-000202_0001</premis:linkingObjectIdentifierValue>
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
            <premis:agentNote>vlnka -i ps_tst001-000202_0001.tif -o mc_tst001-000202_0001.jp2 -lossless</premis:agentNote>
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
            <premis:agentName>Čtenář 1.0</premis:agentName>
            <premis:agentType>software</premis:agentType>
          </premis:agent>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
  </mets:amdSec>
  <mets:fileSec>
    <mets:fileGrp ID="MC_IMGGRP" USE="Images">
      <mets:file ID="MC_tst001-000202_0001" MIMETYPE="image/jp2" SIZE="8012" CHECKSUMTYPE="MD5" CHECKSUM="f9a248dfe0be2429b3c34a01880cbb5e" SEQ="1" CREATED="2026-02-09T10:01:10" ADMID="OBJ_002 MIX_002">
        <mets:FLocat LOCTYPE="URL" xlink:href="mastercopy/mc_tst001-000202_0001.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="UC_IMGGRP" USE="Images">
      <mets:file ID="UC_tst001-000202_0001" MIMETYPE="image/jp2" SIZE="14880" CHECKSUMTYPE="MD5" CHECKSUM="c103aa9bccc4e033ce7b95e76d521603" SEQ="1" CREATED="2026-02-09T10:01:20">
        <mets:FLocat LOCTYPE="URL" xlink:href="usercopy/uc_tst001-000202_0001.jp2"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="ALTOGRP" USE="Layout">
      <mets:file ID="ALTO_tst001-000202_0001" MIMETYPE="text/xml" SIZE="3458" CHECKSUMTYPE="MD5" CHECKSUM="20e4ba133f6387e82e72b57c71be105d" CREATED="2026-02-09T10:01:30" ADMID="OBJ_003">
        <mets:FLocat LOCTYPE="URL" xlink:href="alto/alto_tst001-000202_0001.xml"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="TXTGRP" USE="Text">
      <mets:file ID="TXT_tst001-000202_0001" MIMETYPE="text/plain" SIZE="45" CHECKSUMTYPE="MD5" CHECKSUM="ae0885c777c42c08010c7b528a6d1a21" CREATED="2026-02-09T10:01:40">
        <mets:FLocat LOCTYPE="URL" xlink:href="txt/txt_tst001-000202_0001.txt"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap TYPE="PHYSICAL">
    <mets:div TYPE="PERIODICAL_PAGE">
      <mets:fptr FILEID="MC_tst001-000202_0001"/>
      <mets:fptr FILEID="UC_tst001-000202_0001"/>
      <mets:fptr FILEID="ALTO_tst001-000202_0001"/>
      <mets:fptr FILEID="TXT_tst001-000202_0001"/>
    </mets:div>
  </mets:structMap>
</mets:mets>
