<?xml version="1.0" encoding="UTF-8"?>
<info>
  <created>2023-06-05T10:15:00</created>
  <metadataversion>2.1</metadataversion>
  <packageid>tst001-000012</packageid>
  <mainmets>mets_tst001-000012.xml</mainmets>
  <validation version="DMF Tools 0.1.0"/>
  <titleid type="ccnb">cnb999000012</titleid>
  <titleid type="isbn">978-80-99999-12-2</titleid>
  <titleid type="urnnbn">urn:nbn:cz:tst001-000012</titleid>
  <creator>XXX001</creator>
  <size>121</size>
  <itemlist itemtotal="13">
    <item>/alto/alto_tst001-000012_0001.xml</item>
    <item>/alto/alto_tst001-000012_0002.xml</item>
    <item>/amdsec/amd_mets_tst001-000012_0001.xml</item>
    <item>/amdsec/amd_mets_tst001-000012_0002.xml</item>
    <item>/info_tst001-000012.xml</item>
    <item>/mastercopy/mc_tst001-000012_0001.jp2</item>
    <item>/mastercopy/mc_tst001-000012_0002.jp2</item>
    <item>/md5_tst001-000012.md5</item>
    <item>/mets_tst001-000012.xml</item>
    <item>/txt/txt_tst001-000012_0001.txt</item>
    <item>/txt/txt_tst001-000012_0002.txt</item>
    <item>/usercopy/uc_tst001-000012_0001.jp2</item>
    <item>/usercopy/uc_tst001-000012_0002.jp2</item>
  </itemlist>
  <checksum type="md5" checksum="68b09b40f5309f97e6a36895e4a545a8">/md5_tst001-000012.md5</checksum>
</info>
