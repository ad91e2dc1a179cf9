<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>mc_tst001-000202_0004.jp2</fileName>
      <fileIdentifier>mc_tst001-000202_0004</fileIdentifier>
    </sourceImageInformation>
    <OCRProcessing ID="OCRPROCES_1">
      <preProcessingStep>
        <processingDateTime>2026-02-09T10:04:25</processingDateTime>
        <processingAgency>XXX001</processingAgency>
        <processingStepDescription>narovnání</processingStepDescription>
        <processingSoftware>
          <softwareCreator>Smyšlený software</softwareCreator>
          <softwareName>Rovnátko</softwareName>
          <softwareVersion>1.0</softwareVersion>
        </processingSoftware>
      </preProcessingStep>
      <ocrProcessingStep>
        <processingDateTime>2026-02-09T10:04:30</processingDateTime>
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
    <Page ID="P4" PHYSICAL_IMG_NR="4" WIDTH="1748" HEIGHT="2480" ACCURACY="98">
      <TopMargin ID="P4_TM0001" HPOS="0" VPOS="0" WIDTH="1748" HEIGHT="200"/>
      <LeftMargin ID="P4_LM0001" HPOS="0" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <RightMargin ID="P4_RM0001" HPOS="1598" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <BottomMargin ID="P4_BM0001" HPOS="0" VPOS="2280" WIDTH="1748" HEIGHT="200"/>
      <PrintSpace ID="P4_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P4_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="50">
          <TextLine ID="P4_TL0001" HPOS="150" VPOS="200" WIDTH="550" HEIGHT="50">
            <String ID="P4_ST0001" CONTENT="Večer" HPOS="150" VPOS="200" WIDTH="150" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0001" HPOS="300" VPOS="200" WIDTH="20"/>
            <String ID="P4_ST0002" CONTENT="začalo" HPOS="320" VPOS="200" WIDTH="180" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0002" HPOS="500" VPOS="200" WIDTH="20"/>
            <String ID="P4_ST0003" CONTENT="pršet." HPOS="520" VPOS="200" WIDTH="180" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <ComposedBlock ID="P4_CB0001" TYPE="Illustration" HPOS="150" VPOS="600" WIDTH="1448" HEIGHT="900">
          <GraphicalElement ID="P4_GE0001" HPOS="150" VPOS="600" WIDTH="1448" HEIGHT="900"/>
        </ComposedBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
