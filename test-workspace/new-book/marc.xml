<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">tst20210000009</controlfield>
  <controlfield tag="003">XXX001</controlfield>
  <controlfield tag="005">20210412101500.0</controlfield>
  <controlfield tag="007">ta</controlfield>
  <controlfield tag="008">210412s2021    xr     g      000 f cze  </controlfield>
  <datafield tag="015" ind1=" " ind2=" ">
    <subfield code="a">cnb999000009</subfield>
  </datafield>
  <datafield tag="020" ind1=" " ind2=" ">
    <subfield code="a">978-80-99999-09-2</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XXX001</subfield>
    <subfield code="b">cze</subfield>
    <subfield code="e">rda</subfield>
  </datafield>
  <datafield tag="080" ind1=" " ind2=" ">
    <subfield code="a">821.162.3-3</subfield>
    <subfield code="2">MRF</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Smyšlená, Alena</subfield>
    <subfield code="7">tst0000001</subfield>
    <subfield code="4">aut</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Včely ze smyšlené stráně :</subfield>
    <subfield code="b">čtyři krátké obrázky /</subfield>
    <subfield code="c">Alena Smyšlená</subfield>
  </datafield>
  <datafield tag="250" ind1=" " ind2=" ">
    <subfield code="a">První vydání</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Lhota :</subfield>
    <subfield code="b">Smyšlené nakladatelství,</subfield>
    <subfield code="c">2021</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">6 stran ;</subfield>
    <subfield code="c">21 cm</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">text</subfield>
    <subfield code="b">txt</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">bez média</subfield>
    <subfield code="b">n</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="338" ind1=" " ind2=" ">
    <subfield code="a">svazek</subfield>
    <subfield code="b">nc</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="910" ind1=" " ind2=" ">
    <subfield code="a">XXX001</subfield>
    <subfield code="b">A 2021/9</subfield>
  </datafield>
</record>
