package org.dmftools.house;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class WireTest {
  @Test
  void whatJavaPrintsBetweenMessagesIsPassedOver() throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (String text : List.of("první", "druhá")) {
      stream.write("[0.004s][info][gc] Using Serial\n".getBytes(UTF_8));
      Wire.write(new DataOutputStream(stream), List.of(text, ""));
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(stream.toByteArray()));

    assertThat(Wire.read(in)).containsExactly("první", "");
    assertThat(Wire.read(in)).containsExactly("druhá", "");
  }
}
