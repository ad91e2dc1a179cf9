<?xml version="1.0" encoding="UTF-8"?>
<info>
  <created>2023-06-05T10:15:00</created>
  <metadataversion>2.1</metadataversion>
  <packageid>tst001-000011</packageid>
  <mainmets>mets_tst001-000011.xml</mainmets>
  <validation version="DMF Tools 0.1.0"/>
  <titleid type="ccnb">cnb999000011</titleid>
  <titleid type="isbn">978-80-99999-11-5</titleid>
  <titleid type="urnnbn">urn:nbn:cz:tst001-000011</titleid>
  <creator>XXX001</creator>
  <size>121</size>
  <itemlist itemtotal="13">
    <item>/alto/alto_tst001-000011_0001.xml</item>
    <item>/alto/alto_tst001-000011_0002.xml</item>
    <item>/amdsec/amd_mets_tst001-000011_0001.xml</item>
    <item>/amdsec/amd_mets_tst001-000011_0002.xml</item>
    <item>/info_tst001-000011.xml</item>
    <item>/mastercopy/mc_tst001-000011_0001.jp2</item>
    <item>/mastercopy/mc_tst001-000011_0002.jp2</item>
    <item>/md5_tst001-000011.md5</item>
    <item>/mets_tst001-000011.xml</item>
    <item>/txt/txt_tst001-000011_0001.txt</item>
    <item>/txt/txt_tst001-000011_0002.txt</item>
    <item>/usercopy/uc_tst001-000011_0001.jp2</item>
    <item>/usercopy/uc_tst001-000011_0002.jp2</item>
  </itemlist>
  <checksum type="md5" checksum="d6def1fd0fc1e6c3e9109fed562e3994">/md5_tst001-000011.md5</checksum>
</info>
