package app;

import library.LibraryKt;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Kernel;

public class Formulas {
    @Kernel(algebras = "line", parameters = "double")
    public static <M extends Element<M>> M amplified(M x) {
        return LibraryKt.weighted(x).scale(Helper.gain());
    }
}
