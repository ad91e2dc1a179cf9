<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0002.jp2</fileName>
      <fileIdentifier>0002</fileIdentifier>
    </sourceImageInformation>
    <OCRProcessing ID="OCRPROCES_1">
      <preProcessingStep>
        <processingDateTime>2023-06-05T10:01:25</processingDateTime>
        <processingAgency>XXX001</processingAgency>
        <processingStepDescription>narovnání</processingStepDescription>
        <processingSoftware>
          <softwareCreator>Smyšlený software</softwareCreator>
          <softwareName>Rovnátko</softwareName>
          <softwareVersion>1.0</softwareVersion>
        </processingSoftware>
      </preProcessingStep>
      <ocrProcessingStep>
        <processingDateTime>2023-06-05T10:01:30</processingDateTime>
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
    <TextStyle ID="TXT_01" FONTFAMILY="Antikva" FONTSIZE="11"/>
    <ParagraphStyle ID="PAR_01" ALIGN="Left"/>
  </Styles>
  <Layout>
    <Page ID="P2" PHYSICAL_IMG_NR="2" WIDTH="1748" HEIGHT="2480" ACCURACY="98">
      <TopMargin ID="P2_TM0001" HPOS="0" VPOS="0" WIDTH="1748" HEIGHT="200"/>
      <LeftMargin ID="P2_LM0001" HPOS="0" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <RightMargin ID="P2_RM0001" HPOS="1598" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <BottomMargin ID="P2_BM0001" HPOS="0" VPOS="2280" WIDTH="1748" HEIGHT="200">
        <TextBlock ID="P2_TB0002" STYLEREFS="TXT_01 PAR_01" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
          <TextLine ID="P2_TL0002" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
            <String ID="P2_ST0007" CONTENT="2" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </BottomMargin>
      <PrintSpace ID="P2_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P2_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="300" WIDTH="716" HEIGHT="50">
          <TextLine ID="P2_TL0001" HPOS="150" VPOS="300" WIDTH="716" HEIGHT="50">
            <String ID="P2_ST0001" CONTENT="Most" HPOS="150" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P2_SP0001" HPOS="262" VPOS="300" WIDTH="20"/>
            <String ID="P2_ST0002" CONTENT="vede" HPOS="282" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P2_SP0002" HPOS="394" VPOS="300" WIDTH="20"/>
            <String ID="P2_ST0003" CONTENT="z" HPOS="414" VPOS="300" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P2_SP0003" HPOS="442" VPOS="300" WIDTH="20"/>
            <String ID="P2_ST0004" CONTENT="louky" HPOS="462" VPOS="300" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P2_SP0004" HPOS="602" VPOS="300" WIDTH="20"/>
            <String ID="P2_ST0005" CONTENT="na" HPOS="622" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P2_SP0005" HPOS="678" VPOS="300" WIDTH="20"/>
            <String ID="P2_ST0006" CONTENT="louku." HPOS="698" VPOS="300" WIDTH="168" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
