<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0005.jp2</fileName>
      <fileIdentifier>0005</fileIdentifier>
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
    <Page ID="P5" PHYSICAL_IMG_NR="5" WIDTH="1748" HEIGHT="2480" ACCURACY="98">
      <TopMargin ID="P5_TM0001" HPOS="0" VPOS="0" WIDTH="1748" HEIGHT="200"/>
      <LeftMargin ID="P5_LM0001" HPOS="0" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <RightMargin ID="P5_RM0001" HPOS="1598" VPOS="200" WIDTH="150" HEIGHT="2080"/>
      <BottomMargin ID="P5_BM0001" HPOS="0" VPOS="2280" WIDTH="1748" HEIGHT="200">
        <TextBlock ID="P5_TB0002" STYLEREFS="TXT_01 PAR_01" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
          <TextLine ID="P5_TL0006" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50">
            <String ID="P5_ST0043" CONTENT="5" HPOS="860" VPOS="2320" WIDTH="28" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </BottomMargin>
      <PrintSpace ID="P5_PS0001" HPOS="150" VPOS="200" WIDTH="1448" HEIGHT="2080">
        <TextBlock ID="P5_TB0001" STYLEREFS="TXT_01 PAR_01" HPOS="150" VPOS="300" WIDTH="1324" HEIGHT="370">
          <TextLine ID="P5_TL0001" HPOS="150" VPOS="300" WIDTH="1252" HEIGHT="50">
            <String ID="P5_ST0001" CONTENT="Med" HPOS="150" VPOS="300" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0001" HPOS="234" VPOS="300" WIDTH="20"/>
            <String ID="P5_ST0002" CONTENT="se" HPOS="254" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0002" HPOS="310" VPOS="300" WIDTH="20"/>
            <String ID="P5_ST0003" CONTENT="stáčí" HPOS="330" VPOS="300" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0003" HPOS="470" VPOS="300" WIDTH="20"/>
            <String ID="P5_ST0004" CONTENT="dvakrát" HPOS="490" VPOS="300" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0004" HPOS="686" VPOS="300" WIDTH="20"/>
            <String ID="P5_ST0005" CONTENT="do" HPOS="706" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0005" HPOS="762" VPOS="300" WIDTH="20"/>
            <String ID="P5_ST0006" CONTENT="roka" HPOS="782" VPOS="300" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0006" HPOS="894" VPOS="300" WIDTH="20"/>
            <String ID="P5_ST0007" CONTENT="ve" HPOS="914" VPOS="300" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0007" HPOS="970" VPOS="300" WIDTH="20"/>
            <String ID="P5_ST0008" CONTENT="staré" HPOS="990" VPOS="300" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0008" HPOS="1130" VPOS="300" WIDTH="20"/>
            <String ID="P5_ST0009" CONTENT="prádelně." HPOS="1150" VPOS="300" WIDTH="252" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P5_TL0002" HPOS="150" VPOS="380" WIDTH="1168" HEIGHT="50">
            <String ID="P5_ST0010" CONTENT="Světlý" HPOS="150" VPOS="380" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0009" HPOS="318" VPOS="380" WIDTH="20"/>
            <String ID="P5_ST0011" CONTENT="bývá" HPOS="338" VPOS="380" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0010" HPOS="450" VPOS="380" WIDTH="20"/>
            <String ID="P5_ST0012" CONTENT="z" HPOS="470" VPOS="380" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0011" HPOS="498" VPOS="380" WIDTH="20"/>
            <String ID="P5_ST0013" CONTENT="řepky" HPOS="518" VPOS="380" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0012" HPOS="658" VPOS="380" WIDTH="20"/>
            <String ID="P5_ST0014" CONTENT="a" HPOS="678" VPOS="380" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0013" HPOS="706" VPOS="380" WIDTH="20"/>
            <String ID="P5_ST0015" CONTENT="z" HPOS="726" VPOS="380" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0014" HPOS="754" VPOS="380" WIDTH="20"/>
            <String ID="P5_ST0016" CONTENT="ovocných" HPOS="774" VPOS="380" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0015" HPOS="998" VPOS="380" WIDTH="20"/>
            <String ID="P5_ST0017" CONTENT="sadů," HPOS="1018" VPOS="380" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0016" HPOS="1158" VPOS="380" WIDTH="20"/>
            <String ID="P5_ST0018" CONTENT="tmavý" HPOS="1178" VPOS="380" WIDTH="140" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P5_TL0003" HPOS="150" VPOS="460" WIDTH="1232" HEIGHT="50">
            <String ID="P5_ST0019" CONTENT="pochází" HPOS="150" VPOS="460" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0017" HPOS="346" VPOS="460" WIDTH="20"/>
            <String ID="P5_ST0020" CONTENT="ze" HPOS="366" VPOS="460" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0018" HPOS="422" VPOS="460" WIDTH="20"/>
            <String ID="P5_ST0021" CONTENT="smrkového" HPOS="442" VPOS="460" WIDTH="252" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0019" HPOS="694" VPOS="460" WIDTH="20"/>
            <String ID="P5_ST0022" CONTENT="lesa" HPOS="714" VPOS="460" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0020" HPOS="826" VPOS="460" WIDTH="20"/>
            <String ID="P5_ST0023" CONTENT="za" HPOS="846" VPOS="460" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0021" HPOS="902" VPOS="460" WIDTH="20"/>
            <String ID="P5_ST0024" CONTENT="potokem." HPOS="922" VPOS="460" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0022" HPOS="1146" VPOS="460" WIDTH="20"/>
            <String ID="P5_ST0025" CONTENT="Děti" HPOS="1166" VPOS="460" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0023" HPOS="1278" VPOS="460" WIDTH="20"/>
            <String ID="P5_ST0026" CONTENT="při" HPOS="1298" VPOS="460" WIDTH="84" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P5_TL0004" HPOS="150" VPOS="540" WIDTH="1324" HEIGHT="50">
            <String ID="P5_ST0027" CONTENT="tom" HPOS="150" VPOS="540" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0024" HPOS="234" VPOS="540" WIDTH="20"/>
            <String ID="P5_ST0028" CONTENT="olizují" HPOS="254" VPOS="540" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0025" HPOS="450" VPOS="540" WIDTH="20"/>
            <String ID="P5_ST0029" CONTENT="lžíce," HPOS="470" VPOS="540" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0026" HPOS="638" VPOS="540" WIDTH="20"/>
            <String ID="P5_ST0030" CONTENT="sousedky" HPOS="658" VPOS="540" WIDTH="224" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0027" HPOS="882" VPOS="540" WIDTH="20"/>
            <String ID="P5_ST0031" CONTENT="nosí" HPOS="902" VPOS="540" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0028" HPOS="1014" VPOS="540" WIDTH="20"/>
            <String ID="P5_ST0032" CONTENT="prázdné" HPOS="1034" VPOS="540" WIDTH="196" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0029" HPOS="1230" VPOS="540" WIDTH="20"/>
            <String ID="P5_ST0033" CONTENT="sklenice" HPOS="1250" VPOS="540" WIDTH="224" HEIGHT="50" WC="0.98"/>
          </TextLine>
          <TextLine ID="P5_TL0005" HPOS="150" VPOS="620" WIDTH="1112" HEIGHT="50">
            <String ID="P5_ST0034" CONTENT="a" HPOS="150" VPOS="620" WIDTH="28" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0030" HPOS="178" VPOS="620" WIDTH="20"/>
            <String ID="P5_ST0035" CONTENT="pes" HPOS="198" VPOS="620" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0031" HPOS="282" VPOS="620" WIDTH="20"/>
            <String ID="P5_ST0036" CONTENT="marně" HPOS="302" VPOS="620" WIDTH="140" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0032" HPOS="442" VPOS="620" WIDTH="20"/>
            <String ID="P5_ST0037" CONTENT="čeká" HPOS="462" VPOS="620" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0033" HPOS="574" VPOS="620" WIDTH="20"/>
            <String ID="P5_ST0038" CONTENT="pod" HPOS="594" VPOS="620" WIDTH="84" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0034" HPOS="678" VPOS="620" WIDTH="20"/>
            <String ID="P5_ST0039" CONTENT="stolem" HPOS="698" VPOS="620" WIDTH="168" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0035" HPOS="866" VPOS="620" WIDTH="20"/>
            <String ID="P5_ST0040" CONTENT="na" HPOS="886" VPOS="620" WIDTH="56" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0036" HPOS="942" VPOS="620" WIDTH="20"/>
            <String ID="P5_ST0041" CONTENT="svůj" HPOS="962" VPOS="620" WIDTH="112" HEIGHT="50" WC="0.98"/>
            <SP ID="P5_SP0037" HPOS="1074" VPOS="620" WIDTH="20"/>
            <String ID="P5_ST0042" CONTENT="podíl." HPOS="1094" VPOS="620" WIDTH="168" HEIGHT="50" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
