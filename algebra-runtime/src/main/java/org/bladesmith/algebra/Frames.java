package org.bladesmith.algebra;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.provided;
import static org.bladesmith.algebra.internal.Scalars.root;
import static org.bladesmith.algebra.internal.Scalars.sign;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.Parts;

/** The rotations and reciprocals of frames. A frame is a list of Euclidean vectors, the columns of a matrix. */
final class Frames {
    /** Each takes the root of the condition number, or doubles the digits. These are enough from 1e16 on. */
    private static final int POLAR_STEPS = 9;

    private Frames() {}

    /** Returns the rotor that takes each eᵢ to the i-th of d orthonormal, right-handed vectors, by well-conditioned steps. */
    static <M extends Element<M>> M rotor(List<M> vectors) {
        Algebra<M> algebra = vectors.get(0).algebra();
        M rotor = algebra.scalar(1);
        for (int i = 1; i < vectors.size(); i++) {
            M target = vectors.get(i - 1);
            M image = rotor.apply(algebra.e(i)).grade(1);
            M cosine = image.dot(target);
            M halfTurned = rotor.mul(algebra.e(i)).mul(algebra.e(i + 1));
            rotor = Alignment.acuteTurn(image.mul(sign(cosine)), target)
                    .mul(ifPositive(cosine.negate(), halfTurned, rotor));
        }
        return rotor;
    }

    /**
     * Returns the orthonormal frame with the least sum of squared distances from a right-handed one, or else NaN. It is
     * the polar factor, by Newton's iteration: the sum of the frame and its reciprocal, scaled to the same size.
     */
    static <M extends Element<M>> List<M> nearestOrthonormal(List<M> vectors) {
        M size = size(vectors);
        List<M> frame = vectors.stream().map(vector -> over(vector, size)).toList();
        M volume = frame.get(0).dot(cofactors(frame).get(0));
        // In the plane, the first step is exact.
        for (int step = 0; step < (vectors.size() > 2 ? POLAR_STEPS : 1); step++) {
            List<M> last = frame;
            List<M> cofactors = cofactors(last);
            M ratio = over(size(last), size(cofactors));
            frame = IntStream.range(0, last.size())
                    .mapToObj(i -> last.get(i).add(cofactors.get(i).mul(ratio)))
                    .toList();
        }
        M length = provided(volume, frame.get(0).norm());
        return frame.stream().map(vector -> over(vector, length)).toList();
    }

    /** Returns the vectors rᵢ in the span of k ≤ d others for which rᵢ · vⱼ = δᵢⱼ, or NaN where those are dependent. */
    static <M extends Element<M>> List<M> reciprocal(List<M> vectors) {
        M span = vectors.stream().reduce(M::meet).orElseThrow();
        Algebra<M> algebra = span.algebra();
        boolean fills = vectors.size() == algebra.signature().p();
        // A volume is not squared, which spares it two products and half its range.
        M back = (fills ? space(algebra) : span).reverse();
        M divisor = span.dot(back).grade(0);
        M inverse = back.mul(over(algebra.scalar(1), provided(fills ? abs(divisor) : divisor, divisor)));
        return cofactors(vectors, inverse);
    }

    /** The reciprocal frame times the volume: for each vector, the normal to the outer product of the others. */
    private static <M extends Element<M>> List<M> cofactors(List<M> frame) {
        return cofactors(frame, space(frame.get(0).algebra()).reverse());
    }

    private static <M extends Element<M>> List<M> cofactors(List<M> frame, M inverseSpan) {
        Algebra<M> algebra = frame.get(0).algebra();
        List<M> after = new ArrayList<>(List.of(algebra.scalar(1)));
        for (int i = 1; i < frame.size(); i++) {
            after.add(0, frame.get(frame.size() - i).meet(after.get(0)));
        }
        List<M> cofactors = new ArrayList<>();
        M before = algebra.scalar(1);
        for (int i = 0; i < frame.size(); i++) {
            cofactors.add(before.meet(after.get(i)).leftContract(inverseSpan));
            before = before.meet(frame.get(i)).negate();
        }
        return cofactors;
    }

    /** Returns e1 ∧ … ∧ ed. */
    static <M extends Element<M>> M space(Algebra<M> algebra) {
        return algebra.e(0).dual();
    }

    private static <M extends Element<M>> M size(List<M> frame) {
        return root(frame.stream().map(Parts::sizeSquared).reduce(M::add).orElseThrow());
    }
}
