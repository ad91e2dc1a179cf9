package org.dmftools.house;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The messages between the engine and its Schematron process: lists of strings. */
final class Wire {
  private static final int FIELDS_OF_ASSERTION = 4;

  /** Starts a message. Java itself may print before it, if the environment asks for a log. */
  private static final long MARK = 0xFF_00_44_4D_46_00_FE_01L;

  private Wire() {}

  static void write(DataOutputStream out, List<String> strings) throws IOException {
    out.writeLong(MARK);
    out.writeInt(strings.size());
    for (String string : strings) {
      byte[] bytes = string.getBytes(StandardCharsets.UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
    out.flush();
  }

  static List<String> read(DataInputStream in) throws IOException {
    long latest = 0;
    while (latest != MARK) {
      latest = latest << Byte.SIZE | in.readUnsignedByte();
    }
    List<String> strings = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      strings.add(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
    }
    return strings;
  }

  static List<String> encode(Outcome outcome) {
    List<String> strings = new ArrayList<>(List.of(outcome.status().name(), outcome.detail()));
    outcome
        .assertions()
        .forEach(
            found ->
                strings.addAll(List.of(found.id(), found.role(), found.location(), found.text())));
    return strings;
  }

  static Outcome decode(List<String> strings) {
    List<Outcome.Assertion> assertions = new ArrayList<>();
    for (int i = 2; i < strings.size(); i += FIELDS_OF_ASSERTION) {
      assertions.add(
          new Outcome.Assertion(
              strings.get(i), strings.get(i + 1), strings.get(i + 2), strings.get(i + 3)));
    }
    return new Outcome(Outcome.Status.valueOf(strings.get(0)), strings.get(1), assertions);
  }
}
