import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Draws the images of a sample package: a white page with a grey bar for each line of its ALTO.
 * Needs OpenJPEG's opj_compress. Usage: java build/SampleImages.java PACKAGE
 */
public final class SampleImages {
  private static final String COMMON =
      "-p RPCL -n 6 -b 64,64 -M 1 -TP R"
          + " -c [256,256],[256,256],[128,128],[128,128],[128,128],[128,128]";
  private static final String MASTER = "-t 4096,4096 -SOP -EPH";
  private static final String USER = "-I -t 1024,1024 -r 362,256,181,128,90,64,45,32,22,16,11,8";
  private static final int HEADER_BOX_OFFSET = 32;
  private static final int RESOLUTION_BOX_BYTES = 26;

  private SampleImages() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    Path page = Files.createTempFile("page", ".ppm");
    try (Stream<Path> files = Files.list(folder.resolve("alto"))) {
      for (Path alto : files.toList()) {
        String name = alto.getFileName().toString().replaceFirst("alto(.*)xml", "$1jp2");
        draw(DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(alto.toFile()), page);
        compress(page, MASTER, folder.resolve("mastercopy/mc" + name));
        compress(page, USER, folder.resolve("usercopy/uc" + name));
      }
    } finally {
      Files.delete(page);
    }
  }

  private static void draw(Document alto, Path target) throws IOException {
    Element page = (Element) alto.getElementsByTagName("Page").item(0);
    int width = number(page, "WIDTH");
    int height = number(page, "HEIGHT");
    byte[] header = "P6\n%d %d\n255\n".formatted(width, height).getBytes(StandardCharsets.US_ASCII);
    byte[] image = Arrays.copyOf(header, header.length + 3 * width * height);
    Arrays.fill(image, header.length, image.length, (byte) 255);
    NodeList lines = alto.getElementsByTagName("TextLine");
    for (int i = 0; i < lines.getLength(); i++) {
      Element line = (Element) lines.item(i);
      for (int row = 0; row < number(line, "HEIGHT"); row++) {
        int from =
            header.length + 3 * ((number(line, "VPOS") + row) * width + number(line, "HPOS"));
        Arrays.fill(image, from, from + 3 * number(line, "WIDTH"), (byte) 224);
      }
    }
    Files.write(target, image);
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  private static void compress(Path page, String options, Path target) throws Exception {
    List<String> command = new ArrayList<>();
    command.addAll(List.of("opj_compress", "-i", page.toString(), "-o", target.toString()));
    command.addAll(List.of("-C", "Vlnka 1.0"));
    command.addAll(List.of((COMMON + " " + options).split(" ")));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("opj_compress failed on " + target);
    }
    Files.write(target, withResolution(Files.readAllBytes(target)));
  }

  /** opj_compress writes no resolution. 300 ppi is 30000 / 254 × 10² pixels per metre. */
  private static byte[] withResolution(byte[] jp2) {
    int headerLength = ByteBuffer.wrap(jp2).getInt(HEADER_BOX_OFFSET);
    int end = HEADER_BOX_OFFSET + headerLength;
    ByteBuffer out = ByteBuffer.allocate(jp2.length + RESOLUTION_BOX_BYTES).put(jp2, 0, end);
    out.putInt(HEADER_BOX_OFFSET, headerLength + RESOLUTION_BOX_BYTES);
    out.putInt(RESOLUTION_BOX_BYTES).put("res ".getBytes(StandardCharsets.US_ASCII));
    out.putInt(RESOLUTION_BOX_BYTES - 8).put("resc".getBytes(StandardCharsets.US_ASCII));
    out.putShort((short) 30000).putShort((short) 254).putShort((short) 30000).putShort((short) 254);
    return out.put((byte) 2).put((byte) 2).put(jp2, end, jp2.length - end).array();
  }
}
