<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>mc_tst001-000202_0003.jp2</fileName>
      <fileIdentifier>mc_tst001-000202_0003</fileIdentifier>
    </sourceImageInformation>
    <OCRProcessing ID="OCRPROCES_1">
      <preProcessingStep>
        <processingDateTime>2026-02-09T10:03:25</processingDateTime>
        <processingAgency>XXX001</processingAgency>
        <processingStepDescription>narovnání</processingStepDescription>
        <processingSoftware>
          <softwareCreator>Smyšlený software</softwareCreator>
          <softwareName>Rovnátko</softwareName>
          <softwareVersion>1.0</softwareVersion>
        </processingSoftware>
      </preProcessingStep>
      <ocrProcessingStep>
        <processingDateTime>2026-02-09T10:03:30</processingDateTime>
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
    <Page ID="P3" PHYSICAL_IMG_NR="3" WIDTH="1748" HEIGHT="2480" ACCURACY="98">
      <TopMargin ID="P3_TM0001" HPOS="0" VPOS="0" WIDTH="1748" HEIGHT="200"/>
      <LeftMargin ID="P3_LM0001" HPOS="0" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <RightMargin ID="P3_RM0001" HPOS="1598" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <BottomMargin ID="P3_BM0001" HPOS="0" VPOS="2280" WIDTH="1748" HEIGHT="200"/>
      <PrintSpace ID="P3_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P3_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="50">
          <TextLine ID="P3_TL0001" HPOS="150" VPOS="200" WIDTH="120" HEIGHT="50">
            <String ID="P3_ST0001" CONTENT="Jaro" HPOS="150" VPOS="200" WIDTH="120" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="P3_TB0002" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="330" WIDTH="1448" HEIGHT="120">
          <TextLine ID="P3_TL0002" HPOS="150" VPOS="330" WIDTH="725" HEIGHT="50">
            <String ID="P3_ST0002" CONTENT="V" HPOS="150" VPOS="330" WIDTH="30" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0001" HPOS="180" VPOS="330" WIDTH="20"/>
            <String ID="P3_ST0003" CONTENT="sadu" HPOS="200" VPOS="330" WIDTH="120" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0002" HPOS="320" VPOS="330" WIDTH="20"/>
            <String ID="P3_ST0004" CONTENT="rozkvetla" HPOS="340" VPOS="330" WIDTH="270" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0003" HPOS="610" VPOS="330" WIDTH="20"/>
            <String ID="P3_ST0005" CONTENT="první" HPOS="630" VPOS="330" WIDTH="150" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0004" HPOS="780" VPOS="330" WIDTH="20"/>
            <String ID="P3_ST0006" CONTENT="ja" HPOS="800" VPOS="330" WIDTH="60" HEIGHT="50" WC="0.98" SUBS_TYPE="HypPart1" SUBS_CONTENT="jabloň"/>
            <HYP CONTENT="-" HPOS="860" VPOS="330" WIDTH="15"/>
          </TextLine>
          <TextLine ID="P3_TL0003" HPOS="150" VPOS="400" WIDTH="660" HEIGHT="50">
            <String ID="P3_ST0007" CONTENT="bloň" HPOS="150" VPOS="400" WIDTH="120" HEIGHT="50" WC="0.98" SUBS_TYPE="HypPart2" SUBS_CONTENT="jabloň"/>
            <SP ID="P3_SP0005" HPOS="270" VPOS="400" WIDTH="20"/>
            <String ID="P3_ST0008" CONTENT="a" HPOS="290" VPOS="400" WIDTH="30" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0006" HPOS="320" VPOS="400" WIDTH="20"/>
            <String ID="P3_ST0009" CONTENT="přiletěly" HPOS="340" VPOS="400" WIDTH="270" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0007" HPOS="610" VPOS="400" WIDTH="20"/>
            <String ID="P3_ST0010" CONTENT="včely." HPOS="630" VPOS="400" WIDTH="180" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
