package org.dmftools.build;
