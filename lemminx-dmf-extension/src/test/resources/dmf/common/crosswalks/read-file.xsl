<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/*">
    <content>{doc(@uri)}</content>
  </xsl:template>
</xsl:stylesheet>
