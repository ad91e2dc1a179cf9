package org.dmftools.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.dmftools.xml.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathInPackageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "alto/a.xml",
        "/alto/a.xml",
        "./alto/a.xml",
        "\\alto\\a.xml",
        ".\\alto/a.xml",
        "txt/../alto//a.xml"
      })
  void understandsEveryWayToWriteAPath(String written) {
    assertThat(PathInPackage.parse(written)).isEqualTo("alto/a.xml");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../a",
        "/alto/../../a",
        "..\\a",
        "C:\\a",
        "c:a",
        "/C:/a",
        "file:///a",
        "\\\\server\\a",
        "//server/a"
      })
  void refusesWhatLeadsOutside(String written) {
    assertThat(PathInPackage.parse(written)).isNull();
  }

  @Property(seed = "8", tries = 300)
  void aParsedPathNeverClimbs(@ForAll @Chars({'.', '/', '\\', 'a'}) String written) {
    String path = PathInPackage.parse(written);
    if (path != null) {
      assertThat(path).doesNotStartWith("/").doesNotContain("\\");
      assertThat(path.split("/", -1)).doesNotContain("..", ".");
    }
  }

  @Property(seed = "8", tries = 300)
  void theLinesOfAnMd5FileCoverItsText(
      @ForAll @Chars({'a', ' ', '\t', '*', '/', '\r', '\n'}) String text) {
    assertThat(
            Md5File.of(SourceFile.ofText(text)).lines().stream()
                .map(line -> line.span().of(text) + line.end())
                .collect(Collectors.joining()))
        .isEqualTo(text);
  }
}
