package org.bladesmith.algebra;

/**
 * What every generated type has, for code that stores, prints or compares elements of any type. Formulas are written
 * against {@link Element} instead.
 *
 * @param <T> the generated type
 */
public interface TypedElement<T extends TypedElement<T>> {
    /** Returns how many numbers the type stores: its {@code SIZE}. */
    int size();

    /** Reads the stored numbers from an array, and returns this. */
    T set(double[] array, int offset);

    /** Writes the stored numbers to an array, and returns it. */
    double[] toArray(double[] array, int offset);

    /** Returns the stored numbers. */
    double[] toArray();

    /** Returns the same element as a multivector. */
    Multivector toMultivector();

    /** Returns the coefficient of any blade, by name. It allocates. */
    double coefficient(String blade);

    /** See {@link Element#norm}. */
    double norm();

    /** See {@link Multivector#isCloseTo}. The other element may be of another type of the same algebra. It allocates. */
    default boolean isCloseTo(TypedElement<?> other, double tolerance) {
        return toMultivector().isCloseTo(other.toMultivector(), tolerance);
    }

    /** See {@link Multivector#toLatex}. */
    default String toLatex() {
        return toMultivector().toLatex();
    }
}
