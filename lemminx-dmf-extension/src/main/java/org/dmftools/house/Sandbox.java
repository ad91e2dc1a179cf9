package org.dmftools.house;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.functions.registry.BuiltInFunctionSet;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.trans.XPathException;
import org.dmftools.disk.FileKind;
import org.jspecify.annotations.Nullable;

/**
 * A Saxon that reads only files in the workspace, writes nothing, and has no way out to Java or to
 * another Saxon.
 */
final class Sandbox extends Configuration {
  /** The address under which SchXslt's own stylesheets are served from the class path. */
  static final String SCHXSLT = "schxslt:";

  /** These would run code under a configuration of the rules' own choosing. */
  private static final Set<String> WITHHELD = Set.of("transform", "load-xquery-module");

  private final Path workspace;
  private final Map<Path, Long> filesRead = new HashMap<>();

  Sandbox(Path workspace) {
    this.workspace = workspace;
    setBooleanProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
    setBooleanProperty(Feature.DISABLE_XSL_EVALUATE, true);
    setParseOptions(
        getParseOptions()
            .withParserFeature("http://apache.org/xml/features/disallow-doctype-decl", true));
    setResourceResolver(request -> open(String.valueOf(request.uri)));
    setUnparsedTextURIResolver(
        (uri, encoding, configuration) ->
            new StringReader(
                new String(
                    bytesAt(uri.toString()),
                    encoding == null ? StandardCharsets.UTF_8 : Charset.forName(encoding))));
    setCollectionFinder(
        (context, uri) -> {
          throw new XPathException("collection() is not available in house rules");
        });
  }

  @Override
  public BuiltInFunctionSet getXSLTFunctionSet(int version) {
    return new WithoutWithheld(super.getXSLTFunctionSet(version));
  }

  Source open(String uri) throws XPathException {
    return new StreamSource(new ByteArrayInputStream(bytesAt(uri)), uri);
  }

  /** Whether a file that was read through this sandbox has changed since. */
  boolean hasChangedFiles() {
    return filesRead.entrySet().stream()
        .anyMatch(read -> read.getKey().toFile().lastModified() != read.getValue());
  }

  private byte[] bytesAt(String uri) throws XPathException {
    try {
      URI address = new URI(uri).normalize();
      if (uri.startsWith(SCHXSLT)
          && String.valueOf(address.getPath()).matches("/xslt/[\\w./-]+\\.xsl")
          && !uri.contains("..")) {
        try (InputStream in = Sandbox.class.getResourceAsStream(address.getPath())) {
          return Objects.requireNonNull(in, uri).readAllBytes();
        }
      }
      Path file = "file".equals(address.getScheme()) ? Path.of(address).normalize() : null;
      // The first test comes before any access, since on Windows a path may name a network share.
      if (file == null
          || !file.startsWith(workspace)
          || !file.toRealPath().startsWith(workspace)
          || !FileKind.leadsToFile(file)) {
        throw new XPathException(
            "house rules may read only files in the folder of .dmf.json, not " + uri);
      }
      filesRead.putIfAbsent(file, file.toFile().lastModified());
      return Files.readAllBytes(file);
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      throw new XPathException("cannot read " + uri, e);
    }
  }

  private static final class WithoutWithheld extends BuiltInFunctionSet {
    private final BuiltInFunctionSet standard;

    WithoutWithheld(BuiltInFunctionSet standard) {
      this.standard = standard;
      importFunctionSet(standard);
    }

    @Override
    public @Nullable Entry getFunctionDetails(String name, int arity) {
      return WITHHELD.contains(name) ? null : standard.getFunctionDetails(name, arity);
    }
  }
}
