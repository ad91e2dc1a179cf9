package org.dmftools.tiff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One image file directory (TIFF 6.0, section 2). A tag that cannot be read counts as absent. */
final class Directory {
  private static final int ENTRY_BYTES = 12;
  private static final int MOST_VALUE_BYTES = 1 << 20;
  private static final int MOST_NUMBERS = 64;
  private static final int RATIONAL = 5;

  /** By the number of a field's type. */
  private static final List<Integer> WIDTHS = List.of(0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4);

  private final SeekableByteChannel file;
  private final ByteOrder order;
  private final Map<Integer, ByteBuffer> entries = new HashMap<>();

  /** Throws {@link EOFException} when the directory does not lie within the file. */
  Directory(SeekableByteChannel file, ByteOrder order, long offset) throws IOException {
    this.file = file;
    this.order = order;
    int count = Short.toUnsignedInt(read(file, offset, 2).order(order).getShort());
    ByteBuffer all = read(file, offset + 2, count * ENTRY_BYTES);
    for (int i = 0; i < count; i++) {
      ByteBuffer entry = all.slice(i * ENTRY_BYTES, ENTRY_BYTES).order(order);
      entries.putIfAbsent(Short.toUnsignedInt(entry.getShort(0)), entry);
    }
  }

  static ByteBuffer read(SeekableByteChannel file, long offset, int length) throws IOException {
    if (offset + length > file.size()) {
      throw new EOFException();
    }
    ByteBuffer bytes = ByteBuffer.allocate(length);
    file.position(offset);
    while (bytes.hasRemaining()) {
      if (file.read(bytes) < 0) {
        throw new EOFException();
      }
    }
    return bytes.flip();
  }

  /** The directory that a tag points to. */
  Optional<Directory> inner(int tag) throws IOException {
    long offset = number(tag, 0);
    try {
      return offset == 0 ? Optional.empty() : Optional.of(new Directory(file, order, offset));
    } catch (EOFException e) {
      return Optional.empty();
    }
  }

  long number(int tag, long otherwise) throws IOException {
    return numbers(tag).stream().findFirst().orElse(otherwise);
  }

  /** Whole numbers; a fraction gives its numerator and its denominator. */
  List<Long> numbers(int tag) throws IOException {
    ByteBuffer value = value(tag);
    int width = Math.min(Integer.BYTES, widthOf(tag));
    List<Long> numbers = new ArrayList<>();
    while (value.hasRemaining() && numbers.size() < MOST_NUMBERS) {
      numbers.add(
          switch (width) {
            case 1 -> Byte.toUnsignedLong(value.get());
            case 2 -> Short.toUnsignedLong(value.getShort());
            default -> Integer.toUnsignedLong(value.getInt());
          });
    }
    return numbers;
  }

  /** 0 if the tag has no fraction. */
  double fraction(int tag) throws IOException {
    List<Long> parts = typeOf(tag) == RATIONAL ? numbers(tag) : List.of();
    return parts.size() < 2 || parts.get(1) == 0 ? 0 : (double) parts.get(0) / parts.get(1);
  }

  /** TIFF wants ASCII; programs write UTF-8, or the code page of a Czech Windows. */
  String text(int tag) throws IOException {
    byte[] bytes = bytes(tag);
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      text = new String(bytes, Charset.forName("windows-1250"));
    }
    int end = text.indexOf('\0');
    return (end < 0 ? text : text.substring(0, end)).strip();
  }

  byte[] bytes(int tag) throws IOException {
    ByteBuffer value = value(tag);
    byte[] bytes = new byte[value.remaining()];
    value.get(bytes);
    return bytes;
  }

  private int typeOf(int tag) {
    ByteBuffer entry = entries.get(tag);
    return entry == null ? 0 : Short.toUnsignedInt(entry.getShort(2));
  }

  private int widthOf(int tag) {
    return typeOf(tag) < WIDTHS.size() ? WIDTHS.get(typeOf(tag)) : 0;
  }

  private ByteBuffer value(int tag) throws IOException {
    ByteBuffer entry = entries.get(tag);
    if (entry == null) {
      return ByteBuffer.allocate(0);
    }
    int length =
        (int) Math.min(MOST_VALUE_BYTES, widthOf(tag) * Integer.toUnsignedLong(entry.getInt(4)));
    if (length <= Integer.BYTES) {
      return entry.slice(8, length).order(order);
    }
    try {
      return read(file, Integer.toUnsignedLong(entry.getInt(8)), length).order(order);
    } catch (EOFException e) {
      return ByteBuffer.allocate(0);
    }
  }
}
