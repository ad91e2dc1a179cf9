package org.dmftools.pack;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * What the main METS states, and each page's METS states again.
 *
 * @param label that of the root; empty when there is none
 * @param agents those of the header that have a role, a type and a name
 * @param files by their kind, and the {@linkplain #pageNumberIn number} in their names
 */
public record MainEntries(
    String label, List<Agent> agents, Map<FileRole, Map<String, Entry>> files) {
  /** An agent of the header. */
  public record Agent(String role, String type, String name) {}

  /** A {@code file} element. What it does not state is empty. */
  public record Entry(
      String id, String path, String size, String md5, String sequence, String created) {}

  static MainEntries of(Mets mets) {
    Map<FileRole, Map<String, Entry>> files = new EnumMap<>(FileRole.class);
    for (MetsFile file : mets.files()) {
      FileRole role = file.role();
      String path = file.path();
      if (role != null && role != FileRole.AMD && !path.isEmpty()) {
        files
            .computeIfAbsent(role, unused -> new HashMap<>())
            .putIfAbsent(pageNumberIn(path), entry(file.element(), path));
      }
    }
    List<Agent> agents =
        mets.root().all("metsHdr", "agent").stream()
            .map(agent -> new Agent(agent.get("ROLE"), agent.get("TYPE"), agent.valueAt("name")))
            .filter(
                agent ->
                    Stream.of(agent.role(), agent.type(), agent.name()).noneMatch(String::isEmpty))
            .toList();
    return new MainEntries(mets.root().get("LABEL"), agents, files);
  }

  private static Entry entry(XmlElement file, String path) {
    return new Entry(
        file.get("ID"),
        path,
        file.get("SIZE"),
        file.get("CHECKSUMTYPE").equals(Digests.MD5) ? file.get("CHECKSUM") : "",
        file.get("SEQ"),
        file.get("CREATED"));
  }

  /** The name of the agent that made the METS; empty if there is none. */
  public static String creatorAmong(List<Agent> agents) {
    return agents.stream()
        .filter(agent -> agent.role().equals("CREATOR"))
        .map(Agent::name)
        .findFirst()
        .orElse("");
  }

  /** What stands between the last underscore of a path and its extension, as written. */
  public static String pageNumberIn(String path) {
    int start = path.lastIndexOf('_') + 1;
    int dot = path.lastIndexOf('.');
    return path.substring(start, dot < start ? path.length() : dot);
  }

  public @Nullable Entry file(FileRole role, String pageNumber) {
    return files.getOrDefault(role, Map.of()).get(pageNumber);
  }
}
