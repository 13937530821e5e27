package org.bladesmith.release;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The command line needs every module but the benchmarks, so their packages can all be seen from here. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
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
                        "org.bladesmith.pga5",
                        "org.bladesmith.mesh",
                        "org.bladesmith.io",
                        "org.bladesmith.cli");
        slices().matching("org.bladesmith.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
