package org.bladesmith.algebra;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Compiles a formula, in the same build, to loops that add it up over the cells of an indexed mesh. The formula's last
 * parameter is the cell. Any before it are shared by all cells, unless they are marked {@link PerCell} or {@link PerVertex}.
 *
 * <pre>{@code
 * @Sum(algebras = {"pga3", "pga4"}, parameters = {"Point[3]"}, gradient = true)
 * static <M extends Element<M>> M area(List<M> cell) { return Geometry.join(cell).norm().scale(0.5); }
 * }</pre>
 *
 * <p>In a class {@code Shapes}, this gives {@code ShapesPga3.area(coordinates, indices)} and
 * {@code ShapesPga3.areaGradient(coordinates, indices, gradient)}, and the same in {@code ShapesPga4}. The coordinates
 * are the stored numbers of each vertex in turn, and the indices are the vertex numbers of each cell in turn. The
 * formula may do whatever that of a {@link Kernel} may.
 *
 * <p>The formula may return an element, a list or a record. Each gets the smallest type that holds a sum, so points add
 * up to a {@code HomogeneousPoint}, and motors to an {@code Even}. A cell can give at most 280 numbers, its derivatives
 * included. A coordinate that is not finite goes through the formula like any other number.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Sum {
    /** What there is one result for. */
    enum Per {
        /** The whole mesh: the results of all cells are added up. */
        TOTAL,
        /** Each cell. */
        CELL,
        /** Each vertex. The formula returns a list with a result for each corner, which is added to its vertex. */
        VERTEX
    }

    /** The algebras, named as in {@link Kernel#algebras}. */
    String[] algebras();

    /**
     * The type of each parameter, as in {@link Kernel#parameters}. The last is the cell: {@code "Point[3]"}, {@code
     * "Point[d]"}, or a list of any other type. A range such as {@code "Point[1..d+1]"} compiles a kernel for each
     * length; {@code nameKernel(corners)} returns those, and there are no typed methods. For code that serves several
     * dimensions, {@code ShapesSums.name(d, corners)} returns the kernel for pga2 to pga5, or null where none was
     * compiled.
     */
    String[] parameters();

    /**
     * Whether to add {@code nameGradient}, or {@code nameJacobian} where the result is not one scalar. A Jacobian has a
     * row for each stored number of the result, at one pass each.
     */
    boolean gradient() default false;

    /**
     * Whether to add {@code nameEnergy}, which returns an {@code Energy} with second derivatives, and the gradient too. The
     * result must be one scalar, and at most one parameter may be marked {@code @Variable}.
     */
    boolean hessian() default false;

    /** With {@code CELL} or {@code VERTEX}, the method takes an array for the results, and returns that. */
    Per per() default Per.TOTAL;

    /**
     * With {@code "c"}, the generated sources get a C file, such as {@code ShapesSums.c}, that exports {@code
     * ShapesPga3_area} and {@code ShapesPga3_areaGradient}.
     *
     * <p>Shared parameters come first, as one array of their numbers. Where there are several totals, the gradient is
     * that of their weighted sum, and the weights come next. Then come the arrays for cells and vertices, the mesh, any
     * direction, and the outputs, which are overwritten. The derivatives by a shared variable follow the results in
     * {@code totals}. With {@link #hessian} there is {@code …HessianTimes} too, and with a range of lengths, each name
     * ends in its length. A function returns 0, or 1 plus the first cell that has a bad index, or -1 for a bad count.
     */
    String[] languages() default {};

    /** Whether to add loops that take many cells at once, or fuse. Without them, the code is a fifth as long. */
    boolean vector() default true;
}
