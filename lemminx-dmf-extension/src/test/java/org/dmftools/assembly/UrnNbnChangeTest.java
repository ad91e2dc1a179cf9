package org.dmftools.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dmftools.document.FileRole;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Jp2File;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Scans;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UrnNbnChangeTest {
  @TempDir Path folder;
  private Scans scans;

  @BeforeEach
  void copy() throws IOException {
    scans = Scans.copyInto(folder);
  }

  private static Cli set(Pack pack, String urn) {
    return Cli.run("set-urnnbn", "--lang", "en", pack.folder(), urn);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.1", "2.3"})
  void aBookNamedByItsUuidIsRenamedThroughout(String version) throws IOException {
    scans.knowWorkshop();
    // Without them, the UUID stands in info.xml.
    scans.input().edit("marc.xml", "<datafield tag=\"015\".*?(<datafield tag=\"040\")", "$1");
    assertThat(scans.run("--dmf-version", version).exitCode()).isEqualTo(1);
    String uuid = scans.made().get(0);

    assertThat(set(scans.onlyPackage(), " URN:NBN:CZ:TST001-000009").exitCode()).isZero();

    Pack pack = scans.onlyPackage();
    assertThat(pack.folder()).hasFileName(Scans.NAME);
    assertThat(pack.findings()).containsExactly("mets info element.if-available");
    assertThat(pack.snapshot().toString()).doesNotContain("_" + uuid);
    assertThat(pack.read(Scans.METS)).contains(">" + uuid + "<", ">urnnbn:" + Scans.URN + "<");
  }

  @Test
  void anotherProgramsPackageGetsAnotherNumberAndKeepsItsBackups() throws IOException {
    Pack old = Pack.copyInto(scans.output());
    old.write("alto/poznámky.bak", "mine");

    assertThat(set(old, Scans.URN).out()).contains("in place of urn:nbn:cz:" + Pack.ID);

    Pack pack = scans.onlyPackage();
    assertThat(pack.findings()).singleElement().asString().endsWith("package.litter");
    assertThat(pack.read("alto/poznámky.bak")).isEqualTo("mine");
    assertThat(pack.snapshot().toString().replace("ps_" + Pack.ID, "")).doesNotContain(Pack.ID);
  }

  @Test
  void aFolderThatWasRenamedByHandGetsItsFilesRenamed() throws IOException {
    Pack pack =
        new Pack(
            Files.move(Pack.copyInto(scans.output()).folder(), scans.output().resolve(Scans.NAME)));

    assertThat(set(pack, Scans.URN).exitCode()).isZero();
    assertThat(scans.onlyPackage().findings()).isEmpty();
  }

  @Test
  void aRefusalChangesNothing() throws IOException {
    Pack pack = Pack.copyInto(scans.output());
    Files.createDirectory(scans.output().resolve(Scans.NAME));
    Files.write(pack.file(Pack.IMAGE), Jp2File.sample(FileRole.MC, 1).bytes());
    Map<String, String> before = pack.snapshot();

    assertThat(set(pack, "tst001").err()).contains("tst001");
    assertThat(set(pack, Scans.URN).err()).contains("is not overwritten");
    assertThat(set(pack, "urn:nbn:cz:tst001-000010").err()).contains("may be damaged", Pack.IMAGE);
    assertThat(pack.snapshot()).isEqualTo(before);
    assertThat(scans.made()).containsExactly(Pack.ID, Scans.NAME);
  }
}
