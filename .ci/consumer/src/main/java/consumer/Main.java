package consumer;

import java.io.IOException;
import java.nio.file.Path;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;

/** Uses each library once. The arguments are the folder of examples, and whether the vector module was added. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        expect(Cpu.VECTORS == (Cpu.FMA && Boolean.parseBoolean(args[1])), "vector code follows the module");

        Solid box = Solid.of(MeshFiles.read(Path.of(args[0], "box4d.json")).complex());
        expectNear(box.moments().magnitude(), 24);
        expectNear(Tank.of(box).volumeAt(new double[] {0, 0, 0, 1}, 1), 6);
        expectNear(Solid.of(MeshFiles.read(Path.of(args[0], "section.wkt")).complex()).moments().magnitude(), 2110);

        Complex bracket = MeshFiles.read(Path.of(args[0], "bracket.stl")).complex();
        Moments aligned = Moments.enclosedBy(bracket.moved(Moments.enclosedBy(bracket).principalFrame().motor()));
        expectNear(aligned.centerOfMass()[0], 0);
    }

    private static void expectNear(double value, double expected) {
        expect(Math.abs(value - expected) < 1e-10, value + " is " + expected);
    }

    private static void expect(boolean holds, String claim) {
        if (!holds) {
            throw new AssertionError("it is not so that " + claim);
        }
    }
}
