package org.bladesmith.measure.output;

/**
 * What a number measures.
 *
 * @param mass whether it has a factor of mass
 * @param length its power of length
 */
public record Quantity(boolean mass, int length) {
    public static final Quantity NUMBER = new Quantity(false, 0);
    public static final Quantity LENGTH = new Quantity(false, 1);
    public static final Quantity MASS = new Quantity(true, 0);
    public static final Quantity INERTIA = new Quantity(true, 2);

    /** Returns the magnitude of k-dimensional things. */
    public static Quantity magnitude(int k) {
        return new Quantity(false, k);
    }

    /** Returns the mass per magnitude of k-dimensional things. */
    public static Quantity density(int k) {
        return new Quantity(true, -k);
    }

    /** Returns such as {@code kg m^2}, given the symbol of the unit of length. */
    public String symbol(String lengthSymbol) {
        if (length < 0) {
            return "kg/" + magnitude(-length).symbol(lengthSymbol);
        }
        String lengths = length == 0 ? "" : length == 1 ? lengthSymbol : lengthSymbol + "^" + length;
        return mass ? ("kg " + lengths).strip() : lengths;
    }
}
