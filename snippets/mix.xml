<?xml version="1.0" encoding="UTF-8"?>
<!-- The scan or the master copy of a page. The builder fills the empty elements. -->
<part xmlns:mix="http://www.loc.gov/mix/v20">
  <mix:mix>
    <mix:BasicDigitalObjectInformation>
      <mix:ObjectIdentifier>
        <mix:objectIdentifierType>file</mix:objectIdentifierType>
        <mix:objectIdentifierValue>{object}</mix:objectIdentifierValue>
      </mix:ObjectIdentifier>
      <mix:fileSize>{size}</mix:fileSize>
      <mix:FormatDesignation>
        <mix:formatName>{format}</mix:formatName>
        <mix:formatVersion>{formatVersion}</mix:formatVersion>
      </mix:FormatDesignation>
      <mix:byteOrder>{byteOrder}</mix:byteOrder>
      <mix:Compression>
        <mix:compressionScheme>{compression}</mix:compressionScheme>
      </mix:Compression>
    </mix:BasicDigitalObjectInformation>
    <mix:BasicImageInformation>
      <mix:BasicImageCharacteristics>
        <mix:imageWidth>{width}</mix:imageWidth>
        <mix:imageHeight>{height}</mix:imageHeight>
        <mix:PhotometricInterpretation>
          <mix:colorSpace>{colourSpace}</mix:colorSpace>
          <mix:ColorProfile if="!profile=">
            <mix:IccProfile>
              <mix:iccProfileName>{profile}</mix:iccProfileName>
              <mix:iccProfileVersion>{profileVersion}</mix:iccProfileVersion>
            </mix:IccProfile>
          </mix:ColorProfile>
        </mix:PhotometricInterpretation>
      </mix:BasicImageCharacteristics>
      <mix:SpecialFormatCharacteristics if="subject=master">
        <mix:JPEG2000>
          <mix:CodecCompliance>
            <mix:codec/>
            <mix:codecVersion/>
            <mix:codestreamProfile>{codestreamProfile}</mix:codestreamProfile>
            <mix:complianceClass>C2</mix:complianceClass>
          </mix:CodecCompliance>
          <mix:EncodingOptions>
            <mix:Tiles>
              <mix:tileWidth>{tileWidth}</mix:tileWidth>
              <mix:tileHeight>{tileHeight}</mix:tileHeight>
            </mix:Tiles>
            <mix:qualityLayers>{layers}</mix:qualityLayers>
            <mix:resolutionLevels>{levels}</mix:resolutionLevels>
          </mix:EncodingOptions>
        </mix:JPEG2000>
      </mix:SpecialFormatCharacteristics>
    </mix:BasicImageInformation>
    <mix:ImageCaptureMetadata if="subject=scan">
      <mix:GeneralCaptureInformation>
        <mix:dateTimeCreated>{created}</mix:dateTimeCreated>
        <mix:imageProducer>{producer}</mix:imageProducer>
        <mix:captureDevice if="!device=">{device}</mix:captureDevice>
      </mix:GeneralCaptureInformation>
      <mix:ScannerCapture>
        <mix:scannerManufacturer/>
        <mix:ScannerModel>
          <mix:scannerModelName/>
          <mix:scannerModelNumber/>
          <mix:scannerModelSerialNo/>
        </mix:ScannerModel>
        <mix:MaximumOpticalResolution>
          <mix:xOpticalResolution/>
          <mix:yOpticalResolution/>
          <mix:opticalResolutionUnit>in.</mix:opticalResolutionUnit>
        </mix:MaximumOpticalResolution>
        <mix:scannerSensor/>
        <mix:ScanningSystemSoftware>
          <mix:scanningSoftwareName/>
          <mix:scanningSoftwareVersionNo/>
        </mix:ScanningSystemSoftware>
      </mix:ScannerCapture>
      <mix:orientation>{orientation}</mix:orientation>
    </mix:ImageCaptureMetadata>
    <mix:ImageAssessmentMetadata>
      <mix:SpatialMetrics if="xNumerator=">
        <mix:samplingFrequencyUnit>no absolute unit of measurement</mix:samplingFrequencyUnit>
      </mix:SpatialMetrics>
      <mix:SpatialMetrics if="!xNumerator=">
        <mix:samplingFrequencyUnit>in.</mix:samplingFrequencyUnit>
        <mix:xSamplingFrequency>
          <mix:numerator>{xNumerator}</mix:numerator>
          <mix:denominator>{xDenominator}</mix:denominator>
        </mix:xSamplingFrequency>
        <mix:ySamplingFrequency>
          <mix:numerator>{yNumerator}</mix:numerator>
          <mix:denominator>{yDenominator}</mix:denominator>
        </mix:ySamplingFrequency>
      </mix:SpatialMetrics>
      <mix:ImageColorEncoding>
        <mix:BitsPerSample/>
        <mix:samplesPerPixel>{samples}</mix:samplesPerPixel>
      </mix:ImageColorEncoding>
    </mix:ImageAssessmentMetadata>
    <mix:ChangeHistory if="subject=master">
      <mix:ImageProcessing>
        <mix:dateTimeProcessed>{created}</mix:dateTimeProcessed>
        <mix:sourceData>{scanName}</mix:sourceData>
        <mix:processingAgency>{producer}</mix:processingAgency>
      </mix:ImageProcessing>
    </mix:ChangeHistory>
  </mix:mix>
</part>
