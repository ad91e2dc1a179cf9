package org.dmftools.check;

/**
 * Models a demand of the Library's validator, and runs only where that has a profile. Its findings
 * are {@linkplain Draft#confirming objections}.
 */
public interface ValidatorCheck extends Check {}
