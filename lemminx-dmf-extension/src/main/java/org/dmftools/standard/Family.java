package org.dmftools.standard;

import java.util.List;
import org.dmftools.catalog.DataFiles;

/** A kind of publication with a DMF of its own, and what holds in all its versions. */
public final class Family {
  private final String id;
  private final Levels levels;
  private final MetsNames metsNames;

  Family(DataFiles files, String id) {
    this.id = id;
    metsNames = MetsNames.read(files.read(id + "/family").get("mets"));
    levels = new Levels(files.read(id + "/levels"));
  }

  public String id() {
    return id;
  }

  public Levels levels() {
    return levels;
  }

  public MetsNames metsNames() {
    return metsNames;
  }

  /** The known versions, oldest first. */
  public List<String> versions() {
    return Profile.versions();
  }

  /** The rules of one of {@link #versions}. */
  public Profile at(String version) {
    return Profile.of(version);
  }

  /** The version used when nothing says otherwise. */
  public Profile byDefault() {
    return at(Profile.defaultVersion());
  }
}
