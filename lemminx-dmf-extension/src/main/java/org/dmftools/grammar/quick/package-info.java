/** Passes the records that surely fit their grammar, in a fraction of the time that Jing takes. */
package org.dmftools.grammar.quick;
