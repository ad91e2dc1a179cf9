<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0003.jp2</fileName>
      <fileIdentifier>0003</fileIdentifier>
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
    <Page ID="P3" PHYSICAL_IMG_NR="3" WIDTH="1748" HEIGHT="2480" ACCURACY="98">
      <TopMargin ID="P3_TM0001" HPOS="0" VPOS="0" WIDTH="1748" HEIGHT="200"/>
      <LeftMargin ID="P3_LM0001" HPOS="0" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <RightMargin ID="P3_RM0001" HPOS="1598" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <BottomMargin ID="P3_BM0001" HPOS="0" VPOS="2280" WIDTH="1748" HEIGHT="200">
        <TextBlock ID="P3_TB0002" STYLEREFS="TXT_01 PAR_01" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
          <TextLine ID="P3_TL0002" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
            <String ID="P3_ST0009" CONTENT="3" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </BottomMargin>
      <PrintSpace ID="P3_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P3_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="300" WIDTH="952" HEIGHT="50">
          <TextLine ID="P3_TL0001" HPOS="150" VPOS="300" WIDTH="952" HEIGHT="50">
            <String ID="P3_ST0001" CONTENT="Kolo" HPOS="150" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0001" HPOS="262" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0002" CONTENT="se" HPOS="282" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0002" HPOS="338" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0003" CONTENT="točí," HPOS="358" VPOS="300" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0003" HPOS="498" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0004" CONTENT="jen" HPOS="518" VPOS="300" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0004" HPOS="602" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0005" CONTENT="když" HPOS="622" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0005" HPOS="734" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0006" CONTENT="je" HPOS="754" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0006" HPOS="810" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0007" CONTENT="dost" HPOS="830" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0007" HPOS="942" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0008" CONTENT="vody." HPOS="962" VPOS="300" WIDTH="140" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
