package org.bladesmith.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.bladesmith.measure.input.Body;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.Quantity;
import org.bladesmith.mesh.HigherMoments;
import org.bladesmith.mesh.Moments;

/** The figures that {@code --order} adds: one group for programs, and for people a line for each from degree 2 on. */
final class CentralMoments {
    private CentralMoments() {}

    /** Takes the body's moments in the user's units, with their mass. */
    static List<Figure> figures(Body body, Moments weighed, int order) {
        HigherMoments moments = body.higherMoments(order);
        double[][] second = weighed.secondMoment();
        double density = weighed.mass() / moments.central(new int[second.length]);
        List<Figure> members = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        for (int[] powers : moments.powers()) {
            StringJoiner key = new StringJoiner(",");
            StringJoiner label = new StringJoiner(" ", "moment ", "");
            double size = weighed.mass();
            for (int axis = 0; axis < powers.length; axis++) {
                key.add(String.valueOf(powers[axis]));
                if (powers[axis] > 0) {
                    label.add(Figure.axisName(axis) + (powers[axis] > 1 ? "^" + powers[axis] : ""));
                    size *= Math.pow(Math.abs(second[axis][axis]) / weighed.mass(), powers[axis] / 2.0);
                }
            }
            int degree = Arrays.stream(powers).sum();
            double value = density * body.mesh().units().fromFile(moments.central(powers), degree);
            Figure figure = Figure.scalar(key.toString(), label.toString(), value, new Quantity(true, degree), size);
            members.add(figure);
            if (degree >= 2) {
                figures.add(figure.forPeople(""));
            }
        }
        figures.add(Figure.group("centralMoments", members));
        return figures;
    }
}
