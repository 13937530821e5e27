package org.bladesmith.algebra.internal.symbol;

/** Thrown where an operation needs iteration, which only numbers can do. */
public final class NoFormulaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoFormulaException(String operation, Symbol argument) {
        super(operation + "() has no straight-line formula for an element of "
                + argument.algebra() + " with the blades " + argument.bladeNames()
                + "; give it a simpler element, or compute it outside the kernel");
    }
}
