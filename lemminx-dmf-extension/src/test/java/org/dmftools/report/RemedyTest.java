package org.dmftools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemedyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "itemtotal=\"\\d+ | itemtotal=\"999 | true",
        "<item>[^<]*_0003.txt</item> | '' | true",
        "<packageid>[^<]* | <packageid>jiny | true",
        "<size>\\d+ | <size>99999 | false"
      })
  void aReportPromisesWhatFixingDoesToInfoXml(
      String right, String wrong, boolean mended, @TempDir Path folder) throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.edit(Pack.INFO, right, wrong);

    String report = Cli.run("check", "--lang", "en", pack.folder()).out();
    Cli.run("fix", pack.folder());

    assertThat(report.contains("dmf fix mends it")).as(report).isEqualTo(mended);
    assertThat(pack.findings().isEmpty()).as("%s", pack.findings()).isEqualTo(mended);
  }
}
