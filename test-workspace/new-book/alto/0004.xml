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
          <TextLine ID="P4_TL0006" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
            <String ID="P4_ST0041" CONTENT="4" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </BottomMargin>
      <PrintSpace ID="P4_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P4_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="300" WIDTH="1316" HEIGHT="370">
          <TextLine ID="P4_TL0001" HPOS="150" VPOS="300" WIDTH="1188" HEIGHT="50">
            <String ID="P4_ST0001" CONTENT="V" HPOS="150" VPOS="300" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0001" HPOS="178" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0002" CONTENT="zimě" HPOS="198" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0002" HPOS="310" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0003" CONTENT="je" HPOS="330" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0003" HPOS="386" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0004" CONTENT="stráň" HPOS="406" VPOS="300" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0004" HPOS="546" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0005" CONTENT="tichá" HPOS="566" VPOS="300" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0005" HPOS="706" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0006" CONTENT="a" HPOS="726" VPOS="300" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0006" HPOS="754" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0007" CONTENT="zasypaná" HPOS="774" VPOS="300" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0007" HPOS="998" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0008" CONTENT="sněhem" HPOS="1018" VPOS="300" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0008" HPOS="1186" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0009" CONTENT="až" HPOS="1206" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0009" HPOS="1262" VPOS="300" WIDTH="20"/>
            <String ID="P4_ST0010" CONTENT="po" HPOS="1282" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P4_TL0002" HPOS="150" VPOS="380" WIDTH="1268" HEIGHT="50">
            <String ID="P4_ST0011" CONTENT="česna." HPOS="150" VPOS="380" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0010" HPOS="318" VPOS="380" WIDTH="20"/>
            <String ID="P4_ST0012" CONTENT="Včelař" HPOS="338" VPOS="380" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0011" HPOS="506" VPOS="380" WIDTH="20"/>
            <String ID="P4_ST0013" CONTENT="chodí" HPOS="526" VPOS="380" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0012" HPOS="666" VPOS="380" WIDTH="20"/>
            <String ID="P4_ST0014" CONTENT="poslouchat," HPOS="686" VPOS="380" WIDTH="308" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0013" HPOS="994" VPOS="380" WIDTH="20"/>
            <String ID="P4_ST0015" CONTENT="zda" HPOS="1014" VPOS="380" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0014" HPOS="1098" VPOS="380" WIDTH="20"/>
            <String ID="P4_ST0016" CONTENT="uvnitř" HPOS="1118" VPOS="380" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0015" HPOS="1286" VPOS="380" WIDTH="20"/>
            <String ID="P4_ST0017" CONTENT="něco" HPOS="1306" VPOS="380" WIDTH="112" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P4_TL0003" HPOS="150" VPOS="460" WIDTH="1296" HEIGHT="50">
            <String ID="P4_ST0018" CONTENT="hučí," HPOS="150" VPOS="460" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0016" HPOS="290" VPOS="460" WIDTH="20"/>
            <String ID="P4_ST0019" CONTENT="a" HPOS="310" VPOS="460" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0017" HPOS="338" VPOS="460" WIDTH="20"/>
            <String ID="P4_ST0020" CONTENT="odhazuje" HPOS="358" VPOS="460" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0018" HPOS="582" VPOS="460" WIDTH="20"/>
            <String ID="P4_ST0021" CONTENT="závěje" HPOS="602" VPOS="460" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0019" HPOS="770" VPOS="460" WIDTH="20"/>
            <String ID="P4_ST0022" CONTENT="dřevěnou" HPOS="790" VPOS="460" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0020" HPOS="1014" VPOS="460" WIDTH="20"/>
            <String ID="P4_ST0023" CONTENT="lopatou." HPOS="1034" VPOS="460" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0021" HPOS="1258" VPOS="460" WIDTH="20"/>
            <String ID="P4_ST0024" CONTENT="Teprve" HPOS="1278" VPOS="460" WIDTH="168" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P4_TL0004" HPOS="150" VPOS="540" WIDTH="1316" HEIGHT="50">
            <String ID="P4_ST0025" CONTENT="první" HPOS="150" VPOS="540" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0022" HPOS="290" VPOS="540" WIDTH="20"/>
            <String ID="P4_ST0026" CONTENT="teplý" HPOS="310" VPOS="540" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0023" HPOS="450" VPOS="540" WIDTH="20"/>
            <String ID="P4_ST0027" CONTENT="den" HPOS="470" VPOS="540" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0024" HPOS="554" VPOS="540" WIDTH="20"/>
            <String ID="P4_ST0028" CONTENT="ukáže," HPOS="574" VPOS="540" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0025" HPOS="742" VPOS="540" WIDTH="20"/>
            <String ID="P4_ST0029" CONTENT="kolik" HPOS="762" VPOS="540" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0026" HPOS="902" VPOS="540" WIDTH="20"/>
            <String ID="P4_ST0030" CONTENT="rodin" HPOS="922" VPOS="540" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0027" HPOS="1062" VPOS="540" WIDTH="20"/>
            <String ID="P4_ST0031" CONTENT="přečkalo" HPOS="1082" VPOS="540" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0028" HPOS="1306" VPOS="540" WIDTH="20"/>
            <String ID="P4_ST0032" CONTENT="mrazy" HPOS="1326" VPOS="540" WIDTH="140" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P4_TL0005" HPOS="150" VPOS="620" WIDTH="1204" HEIGHT="50">
            <String ID="P4_ST0033" CONTENT="a" HPOS="150" VPOS="620" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0029" HPOS="178" VPOS="620" WIDTH="20"/>
            <String ID="P4_ST0034" CONTENT="které" HPOS="198" VPOS="620" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0030" HPOS="338" VPOS="620" WIDTH="20"/>
            <String ID="P4_ST0035" CONTENT="bude" HPOS="358" VPOS="620" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0031" HPOS="470" VPOS="620" WIDTH="20"/>
            <String ID="P4_ST0036" CONTENT="potřeba" HPOS="490" VPOS="620" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0032" HPOS="686" VPOS="620" WIDTH="20"/>
            <String ID="P4_ST0037" CONTENT="na" HPOS="706" VPOS="620" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0033" HPOS="762" VPOS="620" WIDTH="20"/>
            <String ID="P4_ST0038" CONTENT="jaře" HPOS="782" VPOS="620" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0034" HPOS="894" VPOS="620" WIDTH="20"/>
            <String ID="P4_ST0039" CONTENT="přikrmit" HPOS="914" VPOS="620" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P4_SP0035" HPOS="1138" VPOS="620" WIDTH="20"/>
            <String ID="P4_ST0040" CONTENT="cukrem." HPOS="1158" VPOS="620" WIDTH="196" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
