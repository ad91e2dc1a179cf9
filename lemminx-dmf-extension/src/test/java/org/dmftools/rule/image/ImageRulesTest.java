package org.dmftools.rule.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.document.FileRole;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Jp2File;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Reference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageRulesTest {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copySample() throws IOException {
    pack = Pack.copyInto(folder);
  }

  private void put(FileRole role, int page, byte[] bytes) throws IOException {
    Files.write(pack.file(Jp2File.pathOf(role, page)), bytes);
  }

  private void change(FileRole role, int page, String changes) throws IOException {
    Jp2File image = Jp2File.sample(role, page);
    for (Map.Entry<String, String> change :
        Splitter.on(';').withKeyValueSeparator('=').split(changes).entrySet()) {
      image = image.with(change.getKey(), change.getValue());
    }
    put(role, page, image.bytes());
  }

  /** Each finding on the sealed package as "severity rule forecast message". */
  private List<String> findings() {
    assertThat(Cli.run("seal", "--accept-changed-images", pack.folder()).exitCode()).isZero();
    return Cli.run("check", "--lang", "en", "--format", "json", pack.folder()).findings().stream()
        .map(
            each ->
                Stream.of("severity", "rule", "validator", "message")
                    .map(field -> each.get(field).getAsString())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MC | order=LRCP | Master copy – progression order: LRCP. | RPCL
      MC | sop=no | Master copy – SOP markers: no. | yes
      MC | codingBypass=no | Master copy – coding bypass: no. | yes
      MC | codeBlockWidth=32 | Master copy – code block size: 32 × 64. | 64 × 64
      MC | precinctSizeX=256 | Master copy – precinct sizes: 256, 256, 128, 128, 128, 256 × 128. | 256, 256, 128, 128, …
      UC | layers=8 | User copy – quality layers: 8. | 12
      """)
  void aParameterOffTheProfileIsNamedWithBothValues(
      FileRole role, String changes, String found, String wanted) throws IOException {
    change(role, 2, changes);

    assertThat(findings())
        .containsExactly(
            "warning image.profile rejects "
                + found
                + " The Library's validator wants: "
                + wanted
                + ".");
  }

  @Test
  void aUserCopyMayHaveAnyMarkersButMustBeSmall() throws IOException {
    change(FileRole.UC, 2, "sop=yes;eph=yes");
    assertThat(findings()).isEmpty();

    put(FileRole.UC, 2, Jp2File.sample(FileRole.UC, 2).padded(3_000_000, new Random(1)).bytes());
    assertThat(findings())
        .singleElement()
        .asString()
        .contains("compression ratio: 4.3", "at least 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MC | transformation=9-7 irreversible | error image.compression rejects
      UC | transformation=5-3 reversible | warning image.compression rejects
      MC | bPCDepth=16 | error image.colour rejects
      MC | enumCS=sYCC | error image.colour passes
      MC | hRescInPixelsPerInch=150 | error image.resolution rejects
      MC | hRescInPixelsPerInch=299 | error image.resolution passes
      MC | fileSizeInBytes=0 | error image.format rejects
      UC | fileSizeInBytes=2000 | error image.damaged rejects
      UC | approx=1 | error image.damaged rejects
      UC | width=1700 | error image.copies passes
      MC | width=1700 | warning image.copies passes
      """)
  void whatTheDmfDemandsIsOneFindingThatCarriesTheForecast(
      FileRole role, String changes, String expected) throws IOException {
    change(role, 2, changes);

    assertThat(findings())
        .anyMatch(each -> each.startsWith(expected))
        .noneMatch(each -> each.contains("image.profile") || each.contains("image.alto-page"));
  }

  @Test
  void anotherFormatIsNamed() throws IOException {
    put(FileRole.MC, 2, "II*\0 and so on".getBytes(UTF_8));

    assertThat(findings())
        .singleElement()
        .asString()
        .contains("error image.format rejects", "TIFF");
  }

  @Test
  void aFaultOfEveryImageIsShownOnceAndListedForEach() throws IOException {
    for (int page = 1; page <= 4; page++) {
      change(FileRole.UC, page, "order=LRCP");
    }

    assertThat(findings()).hasSize(4);
    assertThat(Cli.run("check", "--lang", "en", pack.folder()).out())
        .containsOnlyOnce("[image.profile]")
        .contains("0001–0004");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      imageWidth | 1747 | error
      tileHeight | 1024 | error
      resolutionLevels | 4 | error
      resolutionLevels | 6 |
      colorSpace | BlackIsZero | error
      colorSpace | CMYK | error
      colorSpace | YCbCr | warning
      colorSpace | sRGB |
      byteOrder | little endian | warning
      compressionScheme | LZW | error
      compressionScheme | Uncompressed | error
      compressionScheme | 34712 |
      compressionScheme | JP2 Lossless |
      compressionScheme | JPEG 2000 Lossy | warning
      numerator | 600 | warning
      """)
  void mixIsComparedWithTheMasterCopy(String element, String value, String severity)
      throws IOException {
    pack.edit(Pack.AMD, "(ID=\"MIX_002\".*?<mix:" + element + ">)[^<]*", "$1" + value);

    assertThat(findings())
        .hasSize(severity == null ? 0 : 1)
        .allMatch(each -> each.startsWith(severity + " image.mix passes") && each.contains(value));
  }

  @ParameterizedTest
  @CsvSource({
    "pixel, 2480, 1748, error",
    "pixel, 1752, 2484, warning",
    "pixel, 1749, 2480,",
    "mm10, 1480, 2100,",
    "mm10, 1748, 2480,",
    "mm10, 2100, 2970, error"
  })
  void theAltoPageIsComparedWithTheImageInItsUnit(
      String unit, int width, int height, String severity) throws IOException {
    pack.edit(Pack.ALTO, ">pixel<", ">" + unit + "<");
    pack.edit(
        Pack.ALTO,
        "WIDTH=\"1748\" HEIGHT=\"2480\"",
        "WIDTH=\"" + width + "\" HEIGHT=\"" + height + "\"");

    assertThat(findings().stream().filter(each -> each.contains(" image.")))
        .hasSize(severity == null ? 0 : 1)
        .allMatch(each -> each.startsWith(severity + " image.alto-page"));
  }

  @Test
  void withoutTheImagesTheAltoPageIsComparedWithMix() throws IOException {
    pack.edit(Pack.ALTO, "WIDTH=\"1748\"", "WIDTH=\"3496\"");
    pack.seal();
    pack.delete("mastercopy");
    pack.delete("usercopy");

    assertThat(pack.findings())
        .filteredOn(each -> each.contains("image."))
        .containsExactly("amd warning image.alto-page");
  }

  @ParameterizedTest
  @CsvSource({
    "LRCPa, progression order",
    "bypass, coding bypass",
    "codeblock2, code block size",
    "ireversible, lossy",
    "layers, quality layers",
    "levels, decomposition levels"
  })
  void realImagesOffTheProfileAreRejectedForThat(String name, String parameter) throws IOException {
    put(
        FileRole.MC,
        2,
        Files.readAllBytes(
            Reference.resolve("material/images/master-off-profile/" + name + ".jp2")));

    assertThat(findings()).anyMatch(each -> each.contains(" rejects ") && each.contains(parameter));
  }
}
