<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<info>
  <created>2023-06-06T14:15:00</created>
  <metadataversion>2.1</metadataversion>
  <packageid>tst001-000008</packageid>
  <mainmets>mets_tst001-000008.xml</mainmets>
  <validation version="Smyšlený validátor 1.0">OK</validation>
  <titleid type="urnnbn">urn:nbn:cz:tst001-000008</titleid>
  <titleid type="ccnb">cnb999000008</titleid>
  <titleid type="isbn">978-80-99999-08-5</titleid>
  <collection>Smyšlená sbírka</collection>
  <institution>Smyšlená knihovna</institution>
  <creator>XXX001</creator>
  <size>244</size>
  <itemlist itemtotal="23">
    <item>/alto/alto_tst001-000008_0001.xml</item>
    <item>/alto/alto_tst001-000008_0002.xml</item>
    <item>/alto/alto_tst001-000008_0003.xml</item>
    <item>/alto/alto_tst001-000008_0004.xml</item>
    <item>/amdsec/amd_mets_tst001-000008_0001.xml</item>
    <item>/amdsec/amd_mets_tst001-000008_0002.xml</item>
    <item>/amdsec/amd_mets_tst001-000008_0003.xml</item>
    <item>/amdsec/amd_mets_tst001-000008_0004.xml</item>
    <item>/info_tst001-000008.xml</item>
    <item>/mastercopy/mc_tst001-000008_0001.jp2</item>
    <item>/mastercopy/mc_tst001-000008_0002.jp2</item>
    <item>/mastercopy/mc_tst001-000008_0003.jp2</item>
    <item>/mastercopy/mc_tst001-000008_0004.jp2</item>
    <item>/md5_tst001-000008.md5</item>
    <item>/mets_tst001-000008.xml</item>
    <item>/txt/txt_tst001-000008_0001.txt</item>
    <item>/txt/txt_tst001-000008_0002.txt</item>
    <item>/txt/txt_tst001-000008_0003.txt</item>
    <item>/txt/txt_tst001-000008_0004.txt</item>
    <item>/usercopy/uc_tst001-000008_0001.jp2</item>
    <item>/usercopy/uc_tst001-000008_0002.jp2</item>
    <item>/usercopy/uc_tst001-000008_0003.jp2</item>
    <item>/usercopy/uc_tst001-000008_0004.jp2</item>
  </itemlist>
  <checksum type="md5" checksum="a82767de5e9f732be4a75d203fdb3fa2">/md5_tst001-000008.md5</checksum>
</info>
