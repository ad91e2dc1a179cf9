import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Draws invented scans: a white page with a grey bar for each line of its ALTO. With "print", the
 * user copies show the words instead. Needs OpenJPEG's opj_compress and the font DejaVu Serif.
 *
 * <p>Usage: java build/SampleImages.java bars|print ALTO MASTERS USER-COPIES
 */
public final class SampleImages {
  private static final String COMMON =
      "-p RPCL -n 6 -b 64,64 -M 1 -TP R"
          + " -c [256,256],[256,256],[128,128],[128,128],[128,128],[128,128]";
  private static final String MASTER = "-t 4096,4096 -SOP -EPH";
  private static final String USER = "-I -t 1024,1024 -r ";
  private static final String USUAL_RATIOS = "362,256,181,128,90,64,45,32,22,16,11,8";

  /** The pages are nearly empty, so their print is legible even at these ratios. */
  private static final String THRIFTY_RATIOS =
      "1400,1300,1200,1100,1000,950,900,850,800,750,700,650";

  private static final int HEADER_BOX_OFFSET = 32;
  private static final int RESOLUTION_BOX_BYTES = 26;

  private SampleImages() {}

  public static void main(String[] arguments) throws Exception {
    boolean print = arguments[0].equals("print");
    String user = USER + (print ? THRIFTY_RATIOS : USUAL_RATIOS);
    Path page = Files.createTempFile("page", ".bmp");
    try (Stream<Path> files = Files.list(Path.of(arguments[1]))) {
      for (Path alto : files.toList()) {
        String name = alto.getFileName().toString().replaceFirst("xml$", "jp2");
        Document ocr =
            DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(alto.toFile());
        // Print would make a lossless master ten times as large.
        ImageIO.write(draw(ocr, false), "bmp", page.toFile());
        compress(page, MASTER, Path.of(arguments[2], name.replaceFirst("^alto", "mc")));
        ImageIO.write(draw(ocr, print), "bmp", page.toFile());
        compress(page, user, Path.of(arguments[3], name.replaceFirst("^alto", "uc")));
      }
    } finally {
      Files.delete(page);
    }
  }

  private static BufferedImage draw(Document alto, boolean print) {
    Element page = (Element) alto.getElementsByTagName("Page").item(0);
    BufferedImage image =
        new BufferedImage(
            number(page, "WIDTH"), number(page, "HEIGHT"), BufferedImage.TYPE_INT_RGB);
    Graphics2D paper = image.createGraphics();
    paper.setColor(Color.WHITE);
    paper.fillRect(0, 0, image.getWidth(), image.getHeight());
    NodeList lines = alto.getElementsByTagName("TextLine");
    for (int i = 0; i < lines.getLength(); i++) {
      Element line = (Element) lines.item(i);
      Graphics2D pen = (Graphics2D) paper.create();
      pen.translate(number(line, "HPOS"), number(line, "VPOS"));
      if (print) {
        print(line, pen);
      } else {
        pen.setColor(new Color(224, 224, 224));
        pen.fillRect(0, 0, number(line, "WIDTH"), number(line, "HEIGHT"));
      }
    }
    return image;
  }

  /** Stretches the words over the line's box. */
  private static void print(Element line, Graphics2D pen) {
    List<String> words = new ArrayList<>();
    NodeList strings = line.getElementsByTagName("String");
    for (int i = 0; i < strings.getLength(); i++) {
      words.add(((Element) strings.item(i)).getAttribute("CONTENT"));
    }
    String text = String.join(" ", words);
    int height = number(line, "HEIGHT");
    pen.setColor(Color.DARK_GRAY);
    pen.setFont(new Font("DejaVu Serif", Font.PLAIN, height));
    pen.scale((double) number(line, "WIDTH") / pen.getFontMetrics().stringWidth(text), 1);
    pen.drawString(text, 0, height * 0.85f);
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
