package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.api.Test;

/** An application server's threads outlive the applications that it loads. */
class TankUnloadingTest {
    @Test
    void aThreadThatUsedATankLetsItsClassLoaderGo() throws Exception {
        WeakReference<ClassLoader> loader = queryInALoaderOfItsOwn();
        for (int i = 0; i < 20 && loader.get() != null; i++) {
            System.gc();
        }
        assertThat(loader.get()).isNull();
    }

    private static WeakReference<ClassLoader> queryInALoaderOfItsOwn() throws Exception {
        URL[] modules = Stream.of(
                        Tank.class,
                        Multivector.class,
                        org.bladesmith.mesh.tools.IntList.class,
                        org.bladesmith.pga2.Motor.class,
                        org.bladesmith.pga3.Motor.class,
                        org.bladesmith.pga4.Motor.class,
                        org.bladesmith.pga5.Motor.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(modules, null)) {
            Class<?> complex = loader.loadClass(Complex.class.getName());
            Class<?> tank = loader.loadClass(Tank.class.getName());
            Object square =
                    complex.getMethod("polygon", double[].class).invoke(null, new double[] {0, 0, 2, 0, 2, 2, 0, 2});
            Object volume = tank.getMethod("volumeAt", double[].class, double.class)
                    .invoke(tank.getMethod("of", complex).invoke(null, square), new double[] {0, 1}, 0.5);
            assertThat(volume).isEqualTo(1.0);
            return new WeakReference<>(loader);
        }
    }
}
