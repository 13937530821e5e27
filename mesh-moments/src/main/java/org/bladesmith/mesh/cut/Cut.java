package org.bladesmith.mesh.cut;

/**
 * The sums of one cut. Totals are a magnitude, then first and second moments about their apex.
 *
 * @param wettedArea the area of the wet facets, without the caps
 */
@SuppressWarnings("ArrayRecordComponent") // Handed straight to the one caller, and never compared.
public record Cut(
        double[] fluidApex, double[] fluidTotals, double[] surfaceApex, double[] surfaceTotals, double wettedArea) {}
