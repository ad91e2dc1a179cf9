<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>mc_tst001-000202_0001.jp2</fileName>
      <fileIdentifier>mc_tst001-000202_0001</fileIdentifier>
    </sourceImageInformation>
    <OCRProcessing ID="OCRPROCES_1">
      <preProcessingStep>
        <processingDateTime>2026-02-09T10:01:25</processingDateTime>
        <processingAgency>XXX001</processingAgency>
        <processingStepDescription>narovnání</processingStepDescription>
        <processingSoftware>
          <softwareCreator>Smyšlený software</softwareCreator>
          <softwareName>Rovnátko</softwareName>
          <softwareVersion>1.0</softwareVersion>
        </processingSoftware>
      </preProcessingStep>
      <ocrProcessingStep>
        <processingDateTime>2026-02-09T10:01:30</processingDateTime>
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
    <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="1748" HEIGHT="2480" ACCURACY="98">
      <TopMargin ID="P1_TM0001" HPOS="0" VPOS="0" WIDTH="1748" HEIGHT="200"/>
      <LeftMargin ID="P1_LM0001" HPOS="0" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <RightMargin ID="P1_RM0001" HPOS="1598" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <BottomMargin ID="P1_BM0001" HPOS="0" VPOS="2280" WIDTH="1748" HEIGHT="200"/>
      <PrintSpace ID="P1_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P1_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="50">
          <TextLine ID="P1_TL0001" HPOS="150" VPOS="200" WIDTH="660" HEIGHT="50">
            <String ID="P1_ST0001" CONTENT="Rok" HPOS="150" VPOS="200" WIDTH="90" HEIGHT="50" WC="0.98"/>
            <SP ID="P1_SP0001" HPOS="240" VPOS="200" WIDTH="20"/>
            <String ID="P1_ST0002" CONTENT="ve" HPOS="260" VPOS="200" WIDTH="60" HEIGHT="50" WC="0.98"/>
            <SP ID="P1_SP0002" HPOS="320" VPOS="200" WIDTH="20"/>
            <String ID="P1_ST0003" CONTENT="smyšlené" HPOS="340" VPOS="200" WIDTH="240" HEIGHT="50" WC="0.98"/>
            <SP ID="P1_SP0003" HPOS="580" VPOS="200" WIDTH="20"/>
            <String ID="P1_ST0004" CONTENT="zahradě" HPOS="600" VPOS="200" WIDTH="210" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="P1_TB0002" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="330" WIDTH="1448" HEIGHT="50">
          <TextLine ID="P1_TL0002" HPOS="150" VPOS="330" WIDTH="410" HEIGHT="50">
            <String ID="P1_ST0005" CONTENT="Alena" HPOS="150" VPOS="330" WIDTH="150" HEIGHT="50" WC="0.98"/>
            <SP ID="P1_SP0004" HPOS="300" VPOS="330" WIDTH="20"/>
            <String ID="P1_ST0006" CONTENT="Smyšlená" HPOS="320" VPOS="330" WIDTH="240" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
