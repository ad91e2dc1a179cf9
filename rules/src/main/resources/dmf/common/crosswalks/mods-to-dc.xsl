<?xml version="1.0" encoding="UTF-8"?>
<!--
  MODS to simple Dublin Core (DMF 7.3.1).

  Which element goes where is not stated here. Each MODS element arrives with the fields of its
  table row as row:dc and row:dcValue, and with its number as row:n, which the result repeats.
  This stylesheet only says how values are joined.
-->
<xsl:stylesheet version="3.0" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:row="urn:dmf-tools:row"
    xpath-default-namespace="http://www.loc.gov/mods/v3">

  <xsl:mode on-no-match="shallow-skip"/>

  <xsl:template match="/">
    <xsl:variable name="values" as="element()*">
      <xsl:apply-templates/>
    </xsl:variable>
    <values>
      <xsl:for-each-group select="$values[string()]" group-by="@name, string()" composite="yes">
        <xsl:copy-of select="."/>
      </xsl:for-each-group>
    </values>
  </xsl:template>

  <xsl:template match="identifier[lower-case(@invalid) = 'yes']" priority="7"/>

  <xsl:template match="*[@row:dcValue]" priority="6">
    <value name="{@row:dc}" from="{@row:n}">{@row:dcValue}</value>
  </xsl:template>

  <xsl:template match="name[(., namePart)/@row:dc]" priority="5">
    <xsl:variable name="order" select="'family', 'given', '', 'termsOfAddress', 'date'"/>
    <xsl:variable name="parts" select="
        sort(namePart, (), function($part) { (index-of($order, string($part/@type)), 3)[1] })
        ! replace(., '[, ]+$', '')"/>
    <value name="{((., namePart)/@row:dc)[1]}" from="{@row:n}">{string-join($parts[.], ', ')}</value>
    <xsl:apply-templates select="* except namePart"/>
  </xsl:template>

  <xsl:template match="identifier[@row:dc][text()][string(@type)]" priority="4">
    <xsl:variable name="prefix" select="@type || ':'"/>
    <value name="{@row:dc}" from="{@row:n}">{
      $prefix[not(starts-with(lower-case(current()), lower-case(.)))]}{.}</value>
  </xsl:template>

  <xsl:template match="title[@row:dc][text()][../nonSort[1]/text()]" priority="3">
    <xsl:variable name="start" select="../nonSort[1]"/>
    <value name="{@row:dc}" from="{@row:n}">{$start}{' '[not(matches($start, '[''’-]$'))]}{.}</value>
  </xsl:template>

  <xsl:template match="extent[@row:dc][*]" priority="2">
    <value name="{@row:dc}" from="{@row:n}">{string-join((start[1], end[1])[text()], '-')}</value>
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <xsl:template match="*[@row:dc][text()]" priority="1">
    <value name="{@row:dc}" from="{@row:n}">{.}</value>
  </xsl:template>
</xsl:stylesheet>
