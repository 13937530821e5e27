package org.bladesmith.benchmarks;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The other modules are checked by the test of the same name in {@code cli}. */
class ArchitectureTest {
    @Test
    void noPackagesUseEachOtherInACycle() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.contains("/jmh_generated/"))
                .importPackages("org.bladesmith.benchmarks");
        slices().matching("org.bladesmith.(**)").should().beFreeOfCycles().check(classes);
    }
}
