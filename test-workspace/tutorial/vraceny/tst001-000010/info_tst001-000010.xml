<?xml version="1.0" encoding="UTF-8"?>
<info>
  <created>2023-06-05T10:15:00</created>
  <metadataversion>2.1</metadataversion>
  <packageid>tst001-000010</packageid>
  <mainmets>mets_tst001-000010.xml</mainmets>
  <validation version="DMF Tools 0.1.0"/>
  <titleid type="ccnb">cnb999000010</titleid>
  <titleid type="isbn">978-80-99999-10-8</titleid>
  <titleid type="urnnbn">urn:nbn:cz:tst001-000010</titleid>
  <creator>XXX001</creator>
  <size>240</size>
  <itemlist itemtotal="23">
    <item>/alto/alto_tst001-000010_0001.xml</item>
    <item>/alto/alto_tst001-000010_0002.xml</item>
    <item>/alto/alto_tst001-000010_0003.xml</item>
    <item>/alto/alto_tst001-000010_0004.xml</item>
    <item>/amdsec/amd_mets_tst001-000010_0001.xml</item>
    <item>/amdsec/amd_mets_tst001-000010_0002.xml</item>
    <item>/amdsec/amd_mets_tst001-000010_0003.xml</item>
    <item>/amdsec/amd_mets_tst001-000010_0004.xml</item>
    <item>/info_tst001-000010.xml</item>
    <item>/mastercopy/mc_tst001-000010_0001.jp2</item>
    <item>/mastercopy/mc_tst001-000010_0002.jp2</item>
    <item>/mastercopy/mc_tst001-000010_0003.jp2</item>
    <item>/mastercopy/mc_tst001-000010_0004.jp2</item>
    <item>/md5_tst001-000010.md5</item>
    <item>/mets_tst001-000010.xml</item>
    <item>/txt/txt_tst001-000010_0001.txt</item>
    <item>/txt/txt_tst001-000010_0002.txt</item>
    <item>/txt/txt_tst001-000010_0003.txt</item>
    <item>/txt/txt_tst001-000010_0004.txt</item>
    <item>/usercopy/uc_tst001-000010_0001.jp2</item>
    <item>/usercopy/uc_tst001-000010_0002.jp2</item>
    <item>/usercopy/uc_tst001-000010_0003.jp2</item>
    <item>/usercopy/uc_tst001-000010_0004.jp2</item>
  </itemlist>
  <checksum type="md5" checksum="d87c7f01780bcbbc47876ef2dc6bbb24">/md5_tst001-000010.md5</checksum>
</info>
