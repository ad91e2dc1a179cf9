<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0004.jp2</fileName>
      <fileIdentifier>0004</fileIdentifier>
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
    <Page ID="P4" PHYSICAL_IMG_NR="4" WIDTH="1748" HEIGHT="2480" ACCURACY="98">
      <TopMargin ID="P4_TM0001" HPOS="0" VPOS="0" WIDTH="1748" HEIGHT="200"/>
      <LeftMargin ID="P4_LM0001" HPOS="0" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <RightMargin ID="P4_RM0001" HPOS="1598" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <BottomMargin ID="P4_BM0001" HPOS="0" VPOS="2280" WIDTH="1748" HEIGHT="200">
        <TextBlock ID="P4_TB0002" STYLEREFS="TXT_01 PAR_01" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
          <TextLine ID="P4_TL0002" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
            <String ID="P4_ST0008" CONTENT="4" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </BottomMargin>
      <PrintSpace ID="P4_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P4_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="300" WIDTH="736" HEIGHT="50">
          <TextLine ID="P4_TL0001" HPOS="150" VPOS="300" WIDTH="736" HEIGHT="50">
            <String ID="P4_ST0001" CONTENT="V" HPOS="150" VPOS="300" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0001" HPOS="178" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0002" CONTENT="létě" HPOS="198" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0002" HPOS="310" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0003" CONTENT="v" HPOS="330" VPOS="300" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0003" HPOS="358" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0004" CONTENT="něm" HPOS="378" VPOS="300" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0004" HPOS="462" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0005" CONTENT="spí" HPOS="482" VPOS="300" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0005" HPOS="566" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0006" CONTENT="leda" HPOS="586" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0006" HPOS="698" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0007" CONTENT="kočka." HPOS="718" VPOS="300" WIDTH="168" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
