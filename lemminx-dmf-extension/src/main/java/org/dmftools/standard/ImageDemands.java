package org.dmftools.standard;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.DataNode;

/**
 * What is asked of a page's images: by the standard of a master copy, and by the Library's
 * validator of both copies.
 */
public record ImageDemands(
    int leastPpi,
    int channels,
    int bits,
    Map<ImageParameter, Allowed> masterProfile,
    Map<ImageParameter, Allowed> userProfile) {

  /** The values that a profile takes for one parameter. */
  public sealed interface Allowed {}

  public record OneOf(List<String> values) implements Allowed {}

  public record AtLeast(double least) implements Allowed {}

  /** The side of each precinct is {@code small}, or at most {@code times} times {@code large}. */
  public record Sides(int large, int times, int small) implements Allowed {
    public boolean takes(List<Long> sides) {
      return !sides.isEmpty()
          && sides.stream().allMatch(side -> side == large || side == small)
          && sides.stream().filter(side -> side == large).count() <= times;
    }
  }

  static ImageDemands read(DataNode file) {
    file.only("master", "validator");
    DataNode master = file.get("master").only("leastPpi", "channels", "bits");
    DataNode profiles = file.get("validator").only("both", "master", "user");
    return new ImageDemands(
        whole(master, "leastPpi"),
        whole(master, "channels"),
        whole(master, "bits"),
        profile(profiles.get("both").patchedWith(profiles.get("master"))),
        profile(profiles.get("both").patchedWith(profiles.get("user"))));
  }

  private static Map<ImageParameter, Allowed> profile(DataNode node) {
    node.only(
        Arrays.stream(ImageParameter.values()).map(ImageParameter::key).toArray(String[]::new));
    Map<ImageParameter, Allowed> profile = new EnumMap<>(ImageParameter.class);
    for (ImageParameter parameter : ImageParameter.values()) {
      node.find(parameter.key())
          .ifPresent(value -> profile.put(parameter, allowed(parameter, value)));
    }
    return Collections.unmodifiableMap(profile);
  }

  private static Allowed allowed(ImageParameter parameter, DataNode value) {
    return switch (parameter) {
      case RESOLUTION, RATIO -> new AtLeast(value.number());
      case PRECINCTS ->
          new Sides(
              whole(value.only("large", "times", "small"), "large"),
              whole(value, "times"),
              whole(value, "small"));
      default -> new OneOf(value.items().stream().map(DataNode::text).toList());
    };
  }

  private static int whole(DataNode node, String key) {
    return (int) node.get(key).number();
  }
}
