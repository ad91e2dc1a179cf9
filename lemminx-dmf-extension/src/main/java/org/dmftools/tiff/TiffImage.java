package org.dmftools.tiff;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.dmftools.jpeg2000.Extent;
import org.dmftools.jpeg2000.IccProfile;
import org.dmftools.jpeg2000.Resolution;

/**
 * What the tags of a TIFF file say of its first image. A text that they do not give is empty.
 *
 * @param depths the bits of each channel
 * @param compression the number that TIFF 6.0 gives it, as with {@code photometric} and {@code
 *     orientation}
 */
public record TiffImage(
    boolean littleEndian,
    Extent size,
    List<Integer> depths,
    boolean floatingPoint,
    int compression,
    int photometric,
    int orientation,
    Optional<Resolution> resolution,
    Optional<IccProfile> profile,
    Optional<LocalDateTime> created,
    String make,
    String model,
    String serialNumber,
    String software) {}
