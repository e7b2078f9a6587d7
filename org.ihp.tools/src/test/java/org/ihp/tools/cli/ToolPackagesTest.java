package org.ihp.tools.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ToolPackagesTest {
    @Test
    void noPackagesDependOnEachOtherInACycle() {
        slices().matching("org.ihp.tools.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter()
                        .importUrl(
                                Ihp.class.getProtectionDomain().getCodeSource().getLocation()));
    }
}
