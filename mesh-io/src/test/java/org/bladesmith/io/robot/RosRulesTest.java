package org.bladesmith.io.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each version of URDF accepts. The verdicts for 1.0 and 1.1 are those of urdfdom 5.1. */
class RosRulesTest {
    private static final String LINK = """
            <inertial><origin xyz='0 0 0'/><mass value='12'/><inertia ixx='13' iyy='10' izz='5' ixy='0' ixz='0' iyz='0'/></inertial>
            <collision><origin/><geometry><box size='1 2 3'/></geometry></collision>
            <visual><geometry><sphere radius='1'/></geometry><material name='m'/></visual>
            """;

    @TempDir
    Path folder;

    private Link link(String version, String content) throws IOException {
        String text = Urdf.robot(content).replace("name='r'", "name='r' version='" + version + "'");
        return new RobotReader()
                .read(Urdf.write(folder.resolve("r.urdf"), text))
                .links()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1.0 | '12'               | ' +1.2E1'                          |
            1.0 | '12'               | '12.'                              |
            1.0 | '12'               | '12 '                              | not a plain number
            1.0 | '12'               | '1.2d1'                            | not a plain number
            1.0 | '12'               | '12,0'                             | decimal points
            1.0 | <mass value='12'/> | ""                                 | has no <mass>
            1.0 | ixz='0'            | ""                                 | no attribute 'ixz'
            1.0 | '0 0 0'            | ' 0  0 &#9;0 '                     |
            1.0 | '0 0 0'            | '0&#9;0 0'                         | not a plain number
            1.0 | '0 0 0'            | ''                                 | must be 3 numbers
            1.0 | name='m'           | ""                                 | no attribute 'name'
            1.0 | <sphere radius='1'/> | ""                               | has no shape
            1.0 | sphere             | capsule length='1'                 | needs <robot version
            1.1 | sphere             | capsule length='1'                 |
            1.1 | sphere             | drake:capsule length='1'           | not a shape of URDF
            1.0 | sphere             | mesh filename='a' scale='2'        | must be 3 numbers
            1.1 | radius='1'         | radius='0'                         |
            1.2 | radius='1'         | radius='0'                         | must be positive
            1.0 | xyz='0 0 0'        | rpy='0 0 0' quat_xyzw='0 1'        |
            1.1 | xyz='0 0 0'        | rpy='0 0 0' quat_xyzw='0 0 0 1'    | both 'rpy' and 'quat_xyzw'
            1.1 | xyz='0 0 0'        | quat_xyzw='0 0 1'                  | must be 4 numbers
            1.1 | xyz='0 0 0'        | quat_xyzw='0 0 0 0'                |
            """)
    void whatRosRejectsIsUnreadable(String version, String from, String to, String cause) throws IOException {
        Link link = link(version, LINK.replace(from, to));
        assertThat(link.volume().orElseThrow()).isCloseTo(6, within(1e-14));
        assertThat(link.faults()).hasToString(cause == null ? "[]" : "[unreadable]");
        if (cause != null) {
            assertThat(link.warnings().get(0)).startsWith("ROS rejects").contains(cause);
        }
    }

    @Test
    void aQuaternionCountsFromItsVersionOnAndNeedNotBeUnit() throws IOException {
        String turned = LINK.replace("<origin", "<origin quat_xyzw='2 2 2 2'");
        for (String version : new String[] {"1.0", "1.1", "1.2"}) {
            Link link = link(version, turned);
            double[] tensor = version.equals("1.0")
                    ? new double[] {13, 0, 0, 0, 10, 0, 0, 0, 5}
                    : new double[] {5, 0, 0, 0, 13, 0, 0, 0, 10};
            assertThat(Urdf.flat(link.stated().orElseThrow().inertia())).containsExactly(tensor, within(1e-13));
            assertThat(Urdf.flat(link.measured().orElseThrow().inertia())).containsExactly(tensor, within(1e-13));
            assertThat(link.warnings()).hasSize(version.equals("1.0") ? 2 : 0);
        }
    }
}
