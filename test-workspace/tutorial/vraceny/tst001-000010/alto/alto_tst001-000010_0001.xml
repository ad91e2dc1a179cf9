<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0001.jp2</fileName>
      <fileIdentifier>0001</fileIdentifier>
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
    <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="1748" HEIGHT="2480" ACCURACY="98">
      <TopMargin ID="P1_TM0001" HPOS="0" VPOS="0" WIDTH="1748" HEIGHT="200"/>
      <LeftMargin ID="P1_LM0001" HPOS="0" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <RightMargin ID="P1_RM0001" HPOS="1598" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <BottomMargin ID="P1_BM0001" HPOS="0" VPOS="2280" WIDTH="1748" HEIGHT="200"/>
      <PrintSpace ID="P1_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P1_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="700" WIDTH="716" HEIGHT="100">
          <TextLine ID="P1_TL0001" HPOS="150" VPOS="700" WIDTH="716" HEIGHT="100">
            <String ID="P1_ST0001" CONTENT="Smyšlený" HPOS="150" VPOS="700" WIDTH="464" HEIGHT="100" WC="0.98"/>
            <SP ID="P1_SP0001" HPOS="614" VPOS="700" WIDTH="20"/>
            <String ID="P1_ST0002" CONTENT="mlýn" HPOS="634" VPOS="700" WIDTH="232" HEIGHT="100" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="P1_TB0002" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="2080" WIDTH="272" HEIGHT="50">
          <TextLine ID="P1_TL0002" HPOS="150" VPOS="2080" WIDTH="272" HEIGHT="50">
            <String ID="P1_ST0003" CONTENT="Lhota" HPOS="150" VPOS="2080" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P1_SP0002" HPOS="290" VPOS="2080" WIDTH="20"/>
            <String ID="P1_ST0004" CONTENT="2021" HPOS="310" VPOS="2080" WIDTH="112" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
