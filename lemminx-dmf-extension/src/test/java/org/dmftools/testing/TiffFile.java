package org.dmftools.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The tags of a TIFF file of 1748 × 2480 RGB pixels at 300 ppi, without the pixels. */
public final class TiffFile {
  private record Field(int type, int count, ByteBuffer value) {}

  private final ByteOrder order;
  private final Map<Integer, Field> fields = new TreeMap<>();

  public TiffFile(ByteOrder order) {
    this.order = order;
    shorts(256, 1748).shorts(257, 2480).shorts(258, 8, 8, 8).shorts(262, 2).shorts(277, 3);
    ByteBuffer ppi = ByteBuffer.allocate(8).order(order).putInt(600).putInt(2);
    fields.put(282, new Field(5, 1, ppi));
    fields.put(283, new Field(5, 1, ppi));
  }

  @CanIgnoreReturnValue
  public TiffFile shorts(int tag, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(order);
    IntStream.of(values).forEach(value -> bytes.putShort((short) value));
    fields.put(tag, new Field(3, values.length, bytes));
    return this;
  }

  @CanIgnoreReturnValue
  public TiffFile text(int tag, String value) {
    byte[] bytes = (value + "\0").getBytes(UTF_8);
    fields.put(tag, new Field(2, bytes.length, ByteBuffer.wrap(bytes)));
    return this;
  }

  public byte[] bytes() {
    ByteBuffer file = ByteBuffer.allocate(1024).order(order);
    file.put((order == ByteOrder.BIG_ENDIAN ? "MM" : "II").getBytes(UTF_8))
        .putShort((short) 42)
        .putInt(8)
        .putShort((short) fields.size());
    int free = 14 + 12 * fields.size();
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      byte[] value = new byte[field.value().capacity()];
      field.value().get(0, value);
      file.putShort(entry.getKey().shortValue())
          .putShort((short) field.type())
          .putInt(field.count());
      if (value.length <= 4) {
        file.put(Arrays.copyOf(value, 4));
      } else {
        file.putInt(free).put(free, value);
        free += value.length;
      }
    }
    return Arrays.copyOf(file.array(), free);
  }
}
