package org.bladesmith.release;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The command line needs every module but the benchmarks, so their packages can all be seen from here. */
class ArchitectureTest {
    /** Reading all of it takes seconds, so the 3D types and the sums' outer classes stand for it in a short run. */
    private static final Pattern MORE_GENERATED_CODE = Pattern.compile(".*(/pga[245]/|Sums\\$).*");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> Boolean.getBoolean("thorough") || !location.matches(MORE_GENERATED_CODE))
            .importPackages("org.bladesmith");

    /** The command has no module descriptor, so the compiler does not check this. */
    @Test
    void theCommandUsesOnlyWhatIsExportedToIt() {
        String insides = "org\\.bladesmith\\.(mesh|algebra\\.internal|io(?!\\.robot\\.|\\.file\\.))\\.[a-z]+\\..*";
        noClasses()
                .that()
                .resideInAPackage("org.bladesmith.cli..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(insides)
                .check(CLASSES);
    }

    @Test
    void noPackagesUseEachOtherInACycle() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .contains(
                        "org.bladesmith.algebra",
                        "org.bladesmith.generator",
                        "org.bladesmith.pga3",
                        "org.bladesmith.mesh",
                        "org.bladesmith.io",
                        "org.bladesmith.cli");
        slices().matching("org.bladesmith.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
