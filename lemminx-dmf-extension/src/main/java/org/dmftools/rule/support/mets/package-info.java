/**
 * What the IDs and references of a METS were meant to be.
 *
 * <p>One slip in an ID breaks every relation that goes through it, and must still be one finding.
 * So the rules share a chain of immutable facts, each starting from the {@link MeantIds} that the
 * one before it arrived at: {@link RecordIds}, {@link NeighbourIds}, {@link TracedLinks}, {@link
 * TracedDescriptions}, {@link TracedFiles} and {@link TracedReferences}. No fact reports anything.
 */
package org.dmftools.rule.support.mets;
