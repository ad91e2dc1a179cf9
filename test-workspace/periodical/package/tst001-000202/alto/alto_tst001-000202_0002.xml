<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>mc_tst001-000202_0002.jp2</fileName>
      <fileIdentifier>mc_tst001-000202_0002</fileIdentifier>
    </sourceImageInformation>
    <OCRProcessing ID="OCRPROCES_1">
      <preProcessingStep>
        <processingDateTime>2026-02-09T10:02:25</processingDateTime>
        <processingAgency>XXX001</processingAgency>
        <processingStepDescription>narovnání</processingStepDescription>
        <processingSoftware>
          <softwareCreator>Smyšlený software</softwareCreator>
          <softwareName>Rovnátko</softwareName>
          <softwareVersion>1.0</softwareVersion>
        </processingSoftware>
      </preProcessingStep>
      <ocrProcessingStep>
        <processingDateTime>2026-02-09T10:02:30</processingDateTime>
        <processingAgency>XXX001</processingAgency>
        <processingSoftware>
          <softwareCreator>Smyšlený software</softwareCreator>
          <softwareName>Čtenář</softwareName>
          <softwareVersion>1.0</softwareVersion>
        </processingSoftware>
      </ocrProcessingStep>
    </OCRProcessing>
  </Description>
  <Styles>
    <TextStyle ID="TXT_01" FONTFAMILY="Antikva" FONTSIZE="11" FONTSTYLE="bold"/>
    <ParagraphStyle ID="PAR_01" ALIGN="Left"/>
  </Styles>
  <Layout>
    <Page ID="P2" PHYSICAL_IMG_NR="2" WIDTH="1748" HEIGHT="2480" ACCURACY="98">
      <TopMargin ID="P2_TM0001" HPOS="0" VPOS="0" WIDTH="1748" HEIGHT="200"/>
      <LeftMargin ID="P2_LM0001" HPOS="0" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <RightMargin ID="P2_RM0001" HPOS="1598" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <BottomMargin ID="P2_BM0001" HPOS="0" VPOS="2280" WIDTH="1748" HEIGHT="200"/>
      <PrintSpace ID="P2_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080"/>
    </Page>
  </Layout>
</alto>
