package org.ihp.msfa;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.time.Instant;
import org.ihp.msfa.api.PlantMonitor;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(PlantMonitor.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("service")
                .definedBy("org.ihp.msfa.service..")
                .layer("store")
                .definedBy("org.ihp.msfa.store..")
                .layer("health")
                .definedBy("org.ihp.msfa.health..")
                .layer("model")
                .definedBy("org.ihp.msfa.model..")
                .layer("api")
                .definedBy("org.ihp.msfa.api")
                .whereLayer("service")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("store")
                .mayOnlyBeAccessedByLayers("service")
                .whereLayer("health")
                .mayOnlyBeAccessedByLayers("service", "store")
                .whereLayer("model")
                .mayOnlyBeAccessedByLayers("service", "store", "health")
                .check(CLASSES);
    }

    @Test
    void onlyTheServiceKnowsKura() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..service..")
                .and()
                .doNotHaveSimpleName("TargetSettings")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.kura..", "org.osgi.framework..", "org.osgi.service..")
                .check(CLASSES);
    }

    @Test
    void judgingTouchesNoFileAndNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage("org.ihp.msfa.model..", "org.ihp.msfa.health..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .check(CLASSES);
    }
}
