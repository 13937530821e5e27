package org.bladesmith.release;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The command line needs every module but the benchmarks, so their packages can all be seen from here. */
class ArchitectureTest {
    @Test
    void noPackagesUseEachOtherInACycle() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.bladesmith");
        assertThat(classes.stream().map(JavaClass::getPackageName).distinct())
                .contains(
                        "org.bladesmith.algebra",
                        "org.bladesmith.generator",
                        "org.bladesmith.pga5",
                        "org.bladesmith.mesh",
                        "org.bladesmith.io",
                        "org.bladesmith.cli");
        slices().matching("org.bladesmith.(**)").should().beFreeOfCycles().check(classes);
    }
}
