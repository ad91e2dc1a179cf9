<?xml version="1.0" encoding="UTF-8"?>
<!--
  A volume as qualified Dublin Core for Knihovny.cz (annex 6 of its methodology).

  The input is <book kind="…">, holding the volume's MODS and, for a set, the title's after it.
  What the volume leaves out is taken from the title.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="f xs"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:dcterms="http://purl.org/dc/terms/"
    xmlns:f="urn:dmf-tools:functions"
    xpath-default-namespace="http://www.loc.gov/mods/v3">

  <xsl:variable name="types" select="
      map { 'map': 'mapa', 'graphic': 'obrazový dokument', 'sheet-music': 'hudebnina' }"/>

  <xsl:variable name="author-roles" select="'aut', 'cre', 'cmp', 'ctg', 'art', 'pht', 'dub'"/>

  <!-- MARC country codes and their ISO 3166-1 equivalents. -->
  <xsl:variable name="countries" select="map {
      'xr': 'cze', 'xo': 'svk', 'gw': 'deu', 'au': 'aut', 'pl': 'pol', 'hu': 'hun', 'fr': 'fra',
      'it': 'ita', 'sz': 'che', 'ne': 'nld', 'be': 'bel', 'sp': 'esp', 'sw': 'swe', 'dk': 'dnk',
      'ru': 'rus', 'un': 'ukr', 'xv': 'svn', 'ci': 'hrv', 'rb': 'srb', 'rm': 'rou', 'bu': 'bgr',
      'xxk': 'gbr', 'enk': 'gbr', 'xxu': 'usa', 'xxc': 'can' }"/>

  <xsl:template match="/*">
    <xsl:variable name="volume" select="mods[1]"/>
    <xsl:variable name="set" select="mods[2]"/>
    <xsl:variable name="title" select="f:main-title($volume)"/>
    <xsl:variable name="names" select="
        sort(f:nearest(mods/name[namePart/text()]), (), function($name) { not($name/@usage = 'primary') })"/>
    <xsl:variable name="authors" select="$names[f:is-author(.)]"/>
    <xsl:variable name="origins" select="
        mods/originInfo[not(@eventType = ('manufacture', 'distribution') or @transliteration = 'printer')]"/>
    <xsl:variable name="identifiers" select="mods/identifier[text()][not(lower-case(@invalid) = 'yes')]"/>
    <xsl:variable name="dates" select="f:nearest($origins/(dateIssued | dateCreated | copyrightDate)[text()])"/>
    <xsl:variable name="issued" select="($dates[self::dateIssued], $dates)[matches(., '(^|\D)\d{4}(\D|$)')]"/>

    <record xsi:schemaLocation="http://purl.org/dc/terms/ http://dublincore.org/schemas/xmls/qdc/dcterms.xsd">
      <dc:identifier>{f:identifier($identifiers[lower-case(@type) = 'uuid'][1])}</dc:identifier>
      <xsl:sequence select="
          f:fields('dc:creator', $authors ! f:name(.)),
          f:fields('dc:contributor', $names[not(f:is-author(.))] ! f:name(.)),
          f:fields('dc:title', f:title($title)),
          f:fields('dcterms:alternative', ($volume/titleInfo[title/text()] except $title) ! f:title(.)),
          f:fields('dc:date', ($issued, $dates)[1]),
          f:fields('dcterms:extent', $volume/physicalDescription/extent),
          f:fields('dc:subject', f:nearest(mods/subject/(topic | geographic | temporal | name))
              ! (if (self::name) then f:name(.) else .)),
          f:fields('dc:publisher', f:nearest($origins/(publisher | agent/namePart)) ! f:trim(.)),
          f:fields('dcterms:spatial', f:nearest($origins/place/placeTerm[not(@type = 'code')]) ! f:trim(.)),
          f:typed('dcterms:spatial', 'ISO3166', f:nearest($origins/place/placeTerm[@type = 'code'])
              ! $countries(replace(., '-$', ''))),
          f:typed('dcterms:language', 'ISO639-2',
              f:nearest(mods/language[not(@objectPart)]/languageTerm[not(@type = 'text')])),
          f:typed('dcterms:identifier', 'URI', (
              for $type in ('isbn', 'issn', 'ismn', 'ean')
                return f:nearest($identifiers[lower-case(@type) = $type]) ! f:identifier(.),
              for $type in ('ccnb', 'oclc')
                return $identifiers[lower-case(@type) = $type][1] ! f:identifier(.),
              $volume/location/url)),
          f:fields('dc:type', ($types(string(@kind)), 'kniha')[1]),
          f:fields('dcterms:isPartOf',
              (($set, $volume/relatedItem[@type = 'series']) ! f:main-title(.))[1] ! f:title(.)),
          f:fields('dc:description', ($volume/abstract, $volume/note)),
          f:fields('dcterms:provenance', $volume/location/(physicalLocation, shelfLocator)),
          f:typed('dcterms:modified', 'W3CDTF',
              sort($volume/recordInfo/(recordCreationDate | recordChangeDate) ! f:day(.))[last()])"/>
    </record>
  </xsl:template>

  <xsl:function name="f:fields" as="element()*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:for-each select="distinct-values($values[.])">
      <xsl:element name="{$name}">{.}</xsl:element>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:typed" as="element()*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="scheme" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:for-each select="f:fields($name, $values)">
      <xsl:copy>
        <xsl:attribute name="xsi:type">dcterms:{$scheme}</xsl:attribute>
        <xsl:value-of select="."/>
      </xsl:copy>
    </xsl:for-each>
  </xsl:function>

  <!-- Those of the volume; if it has none, those of the title. -->
  <xsl:function name="f:nearest" as="element()*">
    <xsl:param name="found" as="element()*"/>
    <xsl:variable name="filled" select="$found[string()]"/>
    <xsl:sequence select="$filled[ancestor::mods[last()] is $filled[1]/ancestor::mods[last()]]"/>
  </xsl:function>

  <xsl:function name="f:is-author" as="xs:boolean">
    <xsl:param name="name" as="element()"/>
    <xsl:variable name="roles" select="$name/role/roleTerm[not(@type = 'text')]/text()"/>
    <xsl:sequence select="
        not($name/@type = ('corporate', 'conference')) and (empty($roles) or $roles = $author-roles)"/>
  </xsl:function>

  <!-- "Surname, Given", without dates and titles. -->
  <xsl:function name="f:name" as="xs:string">
    <xsl:param name="name" as="element()"/>
    <xsl:variable name="parts" select="
        $name/namePart[@type = 'family'], $name/namePart[@type = 'given'], $name/namePart[not(@type)]"/>
    <xsl:sequence select="string-join(($parts ! f:trim(.))[.], if ($name/@type = 'corporate') then '. ' else ', ')"/>
  </xsl:function>

  <xsl:function name="f:main-title" as="element()?">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="titles" select="$record/titleInfo[title/text()]"/>
    <xsl:sequence select="($titles[not(@type)], $titles)[1]"/>
  </xsl:function>

  <!-- "Title : subtitle. Part number, Part name" -->
  <xsl:function name="f:title" as="xs:string">
    <xsl:param name="info" as="element()"/>
    <xsl:variable name="start" select="
        $info/nonSort[text()][1] ! (. || ' '[not(matches($info/nonSort[text()][1], '[''’-]$'))])"/>
    <xsl:variable name="name" select="$start || string-join($info/(title | subTitle)[text()] ! f:trim(.), ' : ')"/>
    <xsl:variable name="part" select="string-join($info/(partNumber | partName)[text()] ! f:trim(.), ', ')"/>
    <xsl:sequence select="if ($part) then replace($name, '\.$', '') || '. ' || $part else $name"/>
  </xsl:function>

  <xsl:function name="f:identifier" as="xs:string">
    <xsl:param name="identifier" as="element()"/>
    <xsl:variable name="type" select="lower-case($identifier/@type)"/>
    <xsl:variable name="value" select="replace($identifier, '^(' || $type || ':|\(OCoLC\))\s*|\s*\(.*$', '', 'i')"/>
    <xsl:sequence select="$type || ':' || (if ($type = 'uuid') then $value else translate($value, '- ', ''))"/>
  </xsl:function>

  <xsl:function name="f:day" as="xs:string?">
    <xsl:param name="date" as="xs:string"/>
    <xsl:sequence select="replace($date, '^(\d{4})-?(\d\d)-?(\d\d).*', '$1-$2-$3')[. castable as xs:date]"/>
  </xsl:function>

  <!-- Without the ISBD punctuation that led to the next subfield. -->
  <xsl:function name="f:trim" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="replace($text, '[\s,:;/=]+$', '')"/>
  </xsl:function>
</xsl:stylesheet>
