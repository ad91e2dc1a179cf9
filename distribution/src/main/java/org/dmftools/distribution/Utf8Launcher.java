package org.dmftools.distribution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A copy of java.exe whose manifest asks Windows for UTF-8. Java reads its arguments and its own
 * path in the system's code page, which under an English locale has no "ř".
 */
final class Utf8Launcher {
  static final String NAME = "java-utf8.exe";

  private static final String END = "</assembly>";
  private static final String MANIFEST =
      """
      <assembly xmlns="urn:schemas-microsoft-com:asm.v1" manifestVersion="1.0">
      <assemblyIdentity name="java-utf8.exe" version="1.0.0.0" type="win32"/>
      <trustInfo xmlns="urn:schemas-microsoft-com:asm.v3"><security><requestedPrivileges>
      <requestedExecutionLevel level="asInvoker" uiAccess="false"/>
      </requestedPrivileges></security></trustInfo>
      <application xmlns="urn:schemas-microsoft-com:asm.v3"><windowsSettings>
      <activeCodePage xmlns="http://schemas.microsoft.com/SMI/2019/WindowsSettings">UTF-8</activeCodePage>
      </windowsSettings></application>
      <compatibility xmlns="urn:schemas-microsoft-com:compatibility.v1"><application>
      <supportedOS Id="{8e0f7a12-bfb3-4fe8-b9a5-48fd50a15a9a}"/>
      </application></compatibility>
      """;

  // Offsets in a 64-bit Portable Executable; the last two count from its PE header.
  private static final int HEADER_POINTER = 0x3C;
  private static final int CHECKSUM = 24 + 64;
  private static final int SIGNATURE_TABLE = 24 + 144;

  private Utf8Launcher() {}

  /** The new manifest is padded to the old one's length, so that nothing else in the file moves. */
  static byte[] from(byte[] javaExe) throws IOException {
    String bytes = new String(javaExe, ISO_8859_1);
    int start = bytes.indexOf("<assembly ");
    int room = bytes.indexOf(END, start) - start;
    if (start < 0 || room < MANIFEST.length()) {
      throw new BuildException("java.exe has no manifest with room for the code page.");
    }
    ByteBuffer exe = ByteBuffer.wrap(javaExe.clone()).order(ByteOrder.LITTLE_ENDIAN);
    exe.put(start, (MANIFEST + " ".repeat(room - MANIFEST.length())).getBytes(ISO_8859_1));

    // The vendor's signature, at the end of the file, no longer holds.
    int header = exe.getInt(HEADER_POINTER);
    int signature = exe.getInt(header + SIGNATURE_TABLE);
    exe.putInt(header + CHECKSUM, 0).putLong(header + SIGNATURE_TABLE, 0);
    return Arrays.copyOf(exe.array(), signature == 0 ? javaExe.length : signature);
  }
}
