<?xml version="1.0" encoding="UTF-8"?>
<!-- Smyšlená ukázka: dokument, osoby, instituce i identifikátory jsou vymyšlené. -->
<info>
  <created>2026-02-09T14:15:00</created>
  <metadataversion>2.2</metadataversion>
  <packageid>tst001-000202</packageid>
  <mainmets>mets_tst001-000202.xml</mainmets>
  <validation version="Smyšlený validátor 1.0">OK</validation>
  <titleid type="uuid">cee06697-d915-4f96-908f-3384349750d9</titleid>
  <titleid type="issn">9999-2027</titleid>
  <titleid type="ccnb">cnb999000202</titleid>
  <collection>Smyšlená sbírka</collection>
  <institution>Smyšlená knihovna</institution>
  <creator>XXX001</creator>
  <size>247</size>
  <itemlist itemtotal="23">
    <item>/alto/alto_tst001-000202_0001.xml</item>
    <item>/alto/alto_tst001-000202_0002.xml</item>
    <item>/alto/alto_tst001-000202_0003.xml</item>
    <item>/alto/alto_tst001-000202_0004.xml</item>
    <item>/amdsec/amd_mets_tst001-000202_0001.xml</item>
    <item>/amdsec/amd_mets_tst001-000202_0002.xml</item>
    <item>/amdsec/amd_mets_tst001-000202_0003.xml</item>
    <item>/amdsec/amd_mets_tst001-000202_0004.xml</item>
    <item>/info_tst001-000202.xml</item>
    <item>/mastercopy/mc_tst001-000202_0001.jp2</item>
    <item>/mastercopy/mc_tst001-000202_0002.jp2</item>
    <item>/mastercopy/mc_tst001-000202_0003.jp2</item>
    <item>/mastercopy/mc_tst001-000202_0004.jp2</item>
    <item>/md5_tst001-000202.md5</item>
    <item>/mets_tst001-000202.xml</item>
    <item>/txt/txt_tst001-000202_0001.txt</item>
    <item>/txt/txt_tst001-000202_0002.txt</item>
    <item>/txt/txt_tst001-000202_0003.txt</item>
    <item>/txt/txt_tst001-000202_0004.txt</item>
    <item>/usercopy/uc_tst001-000202_0001.jp2</item>
    <item>/usercopy/uc_tst001-000202_0002.jp2</item>
    <item>/usercopy/uc_tst001-000202_0003.jp2</item>
    <item>/usercopy/uc_tst001-000202_0004.jp2</item>
  </itemlist>
  <checksum type="md5" checksum="1589abd945df5ff841aa454fadd8a5be">/md5_tst001-000202.md5</checksum>
</info>
