package org.dmftools.assembly;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmftools.build.FileFacts;
import org.dmftools.document.FileRole;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.store.ImageReading;

/**
 * What is kept of a page once its files are in the package.
 *
 * @param images by their paths
 * @param recoded the originals that were not in UTF-8
 * @param scanner as its scan names it; empty if it does not
 */
record CopiedPage(
    Map<FileRole, FileFacts> files,
    Map<String, ImageReading> images,
    PageClues clues,
    List<Path> recoded,
    String scanner) {}
