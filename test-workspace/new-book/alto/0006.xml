<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0006.jp2</fileName>
      <fileIdentifier>0006</fileIdentifier>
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
    <Page ID="P6" PHYSICAL_IMG_NR="6" WIDTH="1748" HEIGHT="2480" ACCURACY="98">
      <TopMargin ID="P6_TM0001" HPOS="0" VPOS="0" WIDTH="1748" HEIGHT="200"/>
      <LeftMargin ID="P6_LM0001" HPOS="0" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <RightMargin ID="P6_RM0001" HPOS="1598" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <BottomMargin ID="P6_BM0001" HPOS="0" VPOS="2280" WIDTH="1748" HEIGHT="200">
        <TextBlock ID="P6_TB0002" STYLEREFS="TXT_01 PAR_01" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
          <TextLine ID="P6_TL0006" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
            <String ID="P6_ST0045" CONTENT="6" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </BottomMargin>
      <PrintSpace ID="P6_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P6_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="300" WIDTH="1324" HEIGHT="370">
          <TextLine ID="P6_TL0001" HPOS="150" VPOS="300" WIDTH="1300" HEIGHT="50">
            <String ID="P6_ST0001" CONTENT="Když" HPOS="150" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0001" HPOS="262" VPOS="300" WIDTH="20"/>
            <String ID="P6_ST0002" CONTENT="se" HPOS="282" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0002" HPOS="338" VPOS="300" WIDTH="20"/>
            <String ID="P6_ST0003" CONTENT="roj" HPOS="358" VPOS="300" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0003" HPOS="442" VPOS="300" WIDTH="20"/>
            <String ID="P6_ST0004" CONTENT="usadí" HPOS="462" VPOS="300" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0004" HPOS="602" VPOS="300" WIDTH="20"/>
            <String ID="P6_ST0005" CONTENT="na" HPOS="622" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0005" HPOS="678" VPOS="300" WIDTH="20"/>
            <String ID="P6_ST0006" CONTENT="hrušni," HPOS="698" VPOS="300" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0006" HPOS="894" VPOS="300" WIDTH="20"/>
            <String ID="P6_ST0007" CONTENT="běží" HPOS="914" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0007" HPOS="1026" VPOS="300" WIDTH="20"/>
            <String ID="P6_ST0008" CONTENT="pro" HPOS="1046" VPOS="300" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0008" HPOS="1130" VPOS="300" WIDTH="20"/>
            <String ID="P6_ST0009" CONTENT="žebřík" HPOS="1150" VPOS="300" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0009" HPOS="1318" VPOS="300" WIDTH="20"/>
            <String ID="P6_ST0010" CONTENT="celá" HPOS="1338" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P6_TL0002" HPOS="150" VPOS="380" WIDTH="1324" HEIGHT="50">
            <String ID="P6_ST0011" CONTENT="ulice." HPOS="150" VPOS="380" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0010" HPOS="318" VPOS="380" WIDTH="20"/>
            <String ID="P6_ST0012" CONTENT="Stačí" HPOS="338" VPOS="380" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0011" HPOS="478" VPOS="380" WIDTH="20"/>
            <String ID="P6_ST0013" CONTENT="větví" HPOS="498" VPOS="380" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0012" HPOS="638" VPOS="380" WIDTH="20"/>
            <String ID="P6_ST0014" CONTENT="jednou" HPOS="658" VPOS="380" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0013" HPOS="826" VPOS="380" WIDTH="20"/>
            <String ID="P6_ST0015" CONTENT="prudce" HPOS="846" VPOS="380" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0014" HPOS="1014" VPOS="380" WIDTH="20"/>
            <String ID="P6_ST0016" CONTENT="zatřást," HPOS="1034" VPOS="380" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0015" HPOS="1258" VPOS="380" WIDTH="20"/>
            <String ID="P6_ST0017" CONTENT="podržet" HPOS="1278" VPOS="380" WIDTH="196" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P6_TL0003" HPOS="150" VPOS="460" WIDTH="1208" HEIGHT="50">
            <String ID="P6_ST0018" CONTENT="pod" HPOS="150" VPOS="460" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0016" HPOS="234" VPOS="460" WIDTH="20"/>
            <String ID="P6_ST0019" CONTENT="ní" HPOS="254" VPOS="460" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0017" HPOS="310" VPOS="460" WIDTH="20"/>
            <String ID="P6_ST0020" CONTENT="koš" HPOS="330" VPOS="460" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0018" HPOS="414" VPOS="460" WIDTH="20"/>
            <String ID="P6_ST0021" CONTENT="a" HPOS="434" VPOS="460" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0019" HPOS="462" VPOS="460" WIDTH="20"/>
            <String ID="P6_ST0022" CONTENT="počkat" HPOS="482" VPOS="460" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0020" HPOS="650" VPOS="460" WIDTH="20"/>
            <String ID="P6_ST0023" CONTENT="do" HPOS="670" VPOS="460" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0021" HPOS="726" VPOS="460" WIDTH="20"/>
            <String ID="P6_ST0024" CONTENT="soumraku." HPOS="746" VPOS="460" WIDTH="252" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0022" HPOS="998" VPOS="460" WIDTH="20"/>
            <String ID="P6_ST0025" CONTENT="Osmý" HPOS="1018" VPOS="460" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0023" HPOS="1130" VPOS="460" WIDTH="20"/>
            <String ID="P6_ST0026" CONTENT="úl" HPOS="1150" VPOS="460" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0024" HPOS="1206" VPOS="460" WIDTH="20"/>
            <String ID="P6_ST0027" CONTENT="už" HPOS="1226" VPOS="460" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0025" HPOS="1282" VPOS="460" WIDTH="20"/>
            <String ID="P6_ST0028" CONTENT="je" HPOS="1302" VPOS="460" WIDTH="56" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P6_TL0004" HPOS="150" VPOS="540" WIDTH="1156" HEIGHT="50">
            <String ID="P6_ST0029" CONTENT="natřený" HPOS="150" VPOS="540" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0026" HPOS="346" VPOS="540" WIDTH="20"/>
            <String ID="P6_ST0030" CONTENT="modrou" HPOS="366" VPOS="540" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0027" HPOS="534" VPOS="540" WIDTH="20"/>
            <String ID="P6_ST0031" CONTENT="barvou," HPOS="554" VPOS="540" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0028" HPOS="750" VPOS="540" WIDTH="20"/>
            <String ID="P6_ST0032" CONTENT="protože" HPOS="770" VPOS="540" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0029" HPOS="966" VPOS="540" WIDTH="20"/>
            <String ID="P6_ST0033" CONTENT="každý" HPOS="986" VPOS="540" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0030" HPOS="1126" VPOS="540" WIDTH="20"/>
            <String ID="P6_ST0034" CONTENT="ví," HPOS="1146" VPOS="540" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0031" HPOS="1230" VPOS="540" WIDTH="20"/>
            <String ID="P6_ST0035" CONTENT="že" HPOS="1250" VPOS="540" WIDTH="56" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P6_TL0005" HPOS="150" VPOS="620" WIDTH="1308" HEIGHT="50">
            <String ID="P6_ST0036" CONTENT="příští" HPOS="150" VPOS="620" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0032" HPOS="318" VPOS="620" WIDTH="20"/>
            <String ID="P6_ST0037" CONTENT="květen" HPOS="338" VPOS="620" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0033" HPOS="506" VPOS="620" WIDTH="20"/>
            <String ID="P6_ST0038" CONTENT="bude" HPOS="526" VPOS="620" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0034" HPOS="638" VPOS="620" WIDTH="20"/>
            <String ID="P6_ST0039" CONTENT="na" HPOS="658" VPOS="620" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0035" HPOS="714" VPOS="620" WIDTH="20"/>
            <String ID="P6_ST0040" CONTENT="stráni" HPOS="734" VPOS="620" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0036" HPOS="902" VPOS="620" WIDTH="20"/>
            <String ID="P6_ST0041" CONTENT="zase" HPOS="922" VPOS="620" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0037" HPOS="1034" VPOS="620" WIDTH="20"/>
            <String ID="P6_ST0042" CONTENT="o" HPOS="1054" VPOS="620" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0038" HPOS="1082" VPOS="620" WIDTH="20"/>
            <String ID="P6_ST0043" CONTENT="něco" HPOS="1102" VPOS="620" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P6_SP0039" HPOS="1214" VPOS="620" WIDTH="20"/>
            <String ID="P6_ST0044" CONTENT="těsněji." HPOS="1234" VPOS="620" WIDTH="224" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
