package org.dmftools.pagination.ocr;

/**
 * A place where the printed numbers do not run on.
 *
 * @param lastRead the scan with the last number that was read before it
 * @param scan the first scan after the break
 * @param nextRead the scan with the first number that was read after it
 * @param before the number on {@code lastRead}, as {@code after} is the one on {@code nextRead}
 * @param skipped how many pages are left out; 0 if the count goes back or elsewhere
 * @param clear whether well-read numbers close by bear it out on both sides
 */
public record CountBreak(
    int lastRead,
    int scan,
    int nextRead,
    String before,
    String after,
    int skipped,
    boolean clear) {}
