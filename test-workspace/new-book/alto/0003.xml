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
          <TextLine ID="P3_TL0006" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
            <String ID="P3_ST0044" CONTENT="3" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </BottomMargin>
      <PrintSpace ID="P3_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P3_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="300" WIDTH="1288" HEIGHT="370">
          <TextLine ID="P3_TL0001" HPOS="150" VPOS="300" WIDTH="1252" HEIGHT="50">
            <String ID="P3_ST0001" CONTENT="Na" HPOS="150" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0001" HPOS="206" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0002" CONTENT="stráni" HPOS="226" VPOS="300" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0002" HPOS="394" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0003" CONTENT="nad" HPOS="414" VPOS="300" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0003" HPOS="498" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0004" CONTENT="vesnicí" HPOS="518" VPOS="300" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0004" HPOS="714" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0005" CONTENT="stojí" HPOS="734" VPOS="300" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0005" HPOS="874" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0006" CONTENT="sedm" HPOS="894" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0006" HPOS="1006" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0007" CONTENT="úlů," HPOS="1026" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0007" HPOS="1138" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0008" CONTENT="které" HPOS="1158" VPOS="300" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0008" HPOS="1298" VPOS="300" WIDTH="20"/>
            <String ID="P3_ST0009" CONTENT="tam" HPOS="1318" VPOS="300" WIDTH="84" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P3_TL0002" HPOS="150" VPOS="380" WIDTH="1288" HEIGHT="50">
            <String ID="P3_ST0010" CONTENT="kdysi" HPOS="150" VPOS="380" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0009" HPOS="290" VPOS="380" WIDTH="20"/>
            <String ID="P3_ST0011" CONTENT="postavil" HPOS="310" VPOS="380" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0010" HPOS="534" VPOS="380" WIDTH="20"/>
            <String ID="P3_ST0012" CONTENT="kovář." HPOS="554" VPOS="380" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0011" HPOS="722" VPOS="380" WIDTH="20"/>
            <String ID="P3_ST0013" CONTENT="Ráno" HPOS="742" VPOS="380" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0012" HPOS="854" VPOS="380" WIDTH="20"/>
            <String ID="P3_ST0014" CONTENT="z" HPOS="874" VPOS="380" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0013" HPOS="902" VPOS="380" WIDTH="20"/>
            <String ID="P3_ST0015" CONTENT="nich" HPOS="922" VPOS="380" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0014" HPOS="1034" VPOS="380" WIDTH="20"/>
            <String ID="P3_ST0016" CONTENT="vylétají" HPOS="1054" VPOS="380" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0015" HPOS="1278" VPOS="380" WIDTH="20"/>
            <String ID="P3_ST0017" CONTENT="včely" HPOS="1298" VPOS="380" WIDTH="140" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P3_TL0003" HPOS="150" VPOS="460" WIDTH="1224" HEIGHT="50">
            <String ID="P3_ST0018" CONTENT="k" HPOS="150" VPOS="460" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0016" HPOS="178" VPOS="460" WIDTH="20"/>
            <String ID="P3_ST0019" CONTENT="lipám" HPOS="198" VPOS="460" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0017" HPOS="338" VPOS="460" WIDTH="20"/>
            <String ID="P3_ST0020" CONTENT="u" HPOS="358" VPOS="460" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0018" HPOS="386" VPOS="460" WIDTH="20"/>
            <String ID="P3_ST0021" CONTENT="rybníka" HPOS="406" VPOS="460" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0019" HPOS="602" VPOS="460" WIDTH="20"/>
            <String ID="P3_ST0022" CONTENT="a" HPOS="622" VPOS="460" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0020" HPOS="650" VPOS="460" WIDTH="20"/>
            <String ID="P3_ST0023" CONTENT="večer" HPOS="670" VPOS="460" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0021" HPOS="810" VPOS="460" WIDTH="20"/>
            <String ID="P3_ST0024" CONTENT="se" HPOS="830" VPOS="460" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0022" HPOS="886" VPOS="460" WIDTH="20"/>
            <String ID="P3_ST0025" CONTENT="vracejí" HPOS="906" VPOS="460" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0023" HPOS="1102" VPOS="460" WIDTH="20"/>
            <String ID="P3_ST0026" CONTENT="obtěžkané" HPOS="1122" VPOS="460" WIDTH="252" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P3_TL0004" HPOS="150" VPOS="540" WIDTH="1176" HEIGHT="50">
            <String ID="P3_ST0027" CONTENT="pylem." HPOS="150" VPOS="540" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0024" HPOS="318" VPOS="540" WIDTH="20"/>
            <String ID="P3_ST0028" CONTENT="Nikdo" HPOS="338" VPOS="540" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0025" HPOS="478" VPOS="540" WIDTH="20"/>
            <String ID="P3_ST0029" CONTENT="jim" HPOS="498" VPOS="540" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0026" HPOS="582" VPOS="540" WIDTH="20"/>
            <String ID="P3_ST0030" CONTENT="neukazuje" HPOS="602" VPOS="540" WIDTH="252" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0027" HPOS="854" VPOS="540" WIDTH="20"/>
            <String ID="P3_ST0031" CONTENT="cestu," HPOS="874" VPOS="540" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0028" HPOS="1042" VPOS="540" WIDTH="20"/>
            <String ID="P3_ST0032" CONTENT="a" HPOS="1062" VPOS="540" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0029" HPOS="1090" VPOS="540" WIDTH="20"/>
            <String ID="P3_ST0033" CONTENT="přece" HPOS="1110" VPOS="540" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0030" HPOS="1250" VPOS="540" WIDTH="20"/>
            <String ID="P3_ST0034" CONTENT="ji" HPOS="1270" VPOS="540" WIDTH="56" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P3_TL0005" HPOS="150" VPOS="620" WIDTH="1224" HEIGHT="50">
            <String ID="P3_ST0035" CONTENT="žádná" HPOS="150" VPOS="620" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0031" HPOS="290" VPOS="620" WIDTH="20"/>
            <String ID="P3_ST0036" CONTENT="z" HPOS="310" VPOS="620" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0032" HPOS="338" VPOS="620" WIDTH="20"/>
            <String ID="P3_ST0037" CONTENT="nich" HPOS="358" VPOS="620" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0033" HPOS="470" VPOS="620" WIDTH="20"/>
            <String ID="P3_ST0038" CONTENT="za" HPOS="490" VPOS="620" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0034" HPOS="546" VPOS="620" WIDTH="20"/>
            <String ID="P3_ST0039" CONTENT="celé" HPOS="566" VPOS="620" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0035" HPOS="678" VPOS="620" WIDTH="20"/>
            <String ID="P3_ST0040" CONTENT="léto" HPOS="698" VPOS="620" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0036" HPOS="810" VPOS="620" WIDTH="20"/>
            <String ID="P3_ST0041" CONTENT="ani" HPOS="830" VPOS="620" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0037" HPOS="914" VPOS="620" WIDTH="20"/>
            <String ID="P3_ST0042" CONTENT="jednou" HPOS="934" VPOS="620" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P3_SP0038" HPOS="1102" VPOS="620" WIDTH="20"/>
            <String ID="P3_ST0043" CONTENT="nesplete." HPOS="1122" VPOS="620" WIDTH="252" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
