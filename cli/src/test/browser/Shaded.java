import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Kernel;
import org.bladesmith.pga3.Line;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Point;

/** A formula for a shader. The program prints lines of 12 inputs, then the 16 results that Java gives for them. */
public class Shaded {
    @Kernel(
            algebras = "pga3",
            parameters = {"Line", "Point", "Point"},
            gradient = true,
            languages = "glsl")
    static <M extends Element<M>> M spring(M twist, M hook, M anchor) {
        return twist.exp().apply(hook).join(anchor).norm();
    }

    public static void main(String[] arguments) {
        Random random = new Random(4);
        for (int i = 0; i <= 64; i++) {
            double angle = i == 64 ? 0 : Math.pow(2, -0.5 * i);
            double[] in = random.doubles(12, -0.8, 0.8).toArray();
            Arrays.setAll(in, j -> (float) (j < 3 ? in[j] * angle : in[j]));
            Line twist = new Line().set(in, 0);
            Point hook = new Point().set(in, 6);
            Point anchor = new Point().set(in, 9);
            double[] gradient = new double[12];
            double length = ShadedPga3.springGradient(twist, hook, anchor, gradient);
            Motor motor = twist.exp();
            double[] moved = motor.mul(motor.sqrt()).log().exp().apply(hook).toArray();
            double[][] row = {in, {length}, moved, gradient};
            System.out.println(Arrays.toString(
                    Arrays.stream(row).flatMapToDouble(DoubleStream::of).toArray()));
        }
    }
}
