package org.deckhand.deploy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Random;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.hub.Hub;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("org.deckhand");
    private static final String[] DEVICES = {"..controller.device.*.."};
    private static final String[] CORE = {
        "..controller.core..",
        "..controller.sequence..",
        "..controller.parts..",
        "..controller.signal..",
        "..controller.watch..",
        "..controller.device.."
    };

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("protocol")
                .definedBy("org.deckhand.protocol..")
                .layer("mechanics")
                .definedBy("org.deckhand.mechanics..")
                .layer("controller")
                .definedBy("org.deckhand.controller..")
                .layer("report")
                .definedBy("org.deckhand.report..")
                .layer("analysis")
                .definedBy("org.deckhand.analysis..")
                .layer("sim")
                .definedBy("org.deckhand.sim..")
                .layer("deploy")
                .definedBy("org.deckhand.deploy..")
                .whereLayer("protocol")
                .mayNotAccessAnyLayer()
                .whereLayer("mechanics")
                .mayNotAccessAnyLayer()
                .whereLayer("controller")
                .mayOnlyAccessLayers("protocol", "mechanics")
                .whereLayer("sim")
                .mayOnlyAccessLayers("controller", "report", "protocol", "mechanics")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("controller", "report", "protocol", "mechanics")
                .whereLayer("report")
                .mayOnlyAccessLayers("mechanics")
                .check(CLASSES);
    }

    @Test
    void protocolAndMechanicsTouchNoFileOrSocket() {
        noClasses()
                .that()
                .resideInAnyPackage("org.deckhand.protocol..", "org.deckhand.mechanics..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "java.nio.file..", "java.nio.channels..")
                .check(CLASSES);
    }

    @Test
    void theCoreKnowsNothingOfTheOutside() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "com.pi4j..",
                        "com.fasterxml..",
                        "org.slf4j..",
                        "java.io..",
                        "java.net..",
                        "java.nio..",
                        "java.time..",
                        "java.util.concurrent..",
                        "..controller.hub..",
                        "..controller.loop..")
                .check(CLASSES);
    }

    @Test
    void theCoreReadsNoClockAndStartsNoThread() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, Random.class)
                .check(CLASSES);
    }

    @Test
    void adaptersKnowNoKindOfDevice() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..controller.adapter.mqtt..",
                        "..controller.adapter.web..",
                        "..controller.adapter.signalk..",
                        "..controller.journal..",
                        "..controller.hub..",
                        "..controller.io..",
                        "..controller.loop..",
                        "..controller.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(DEVICES)
                .check(CLASSES);
    }

    @Test
    void onlyTheIoAndTheChipsOfTheControllerUsePi4j() {
        noClasses()
                .that()
                .resideInAPackage("..controller..")
                .and()
                .resideOutsideOfPackages("..controller.io..", "..controller.chips..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.pi4j..")
                .check(CLASSES);
    }

    @Test
    void plantsCannotSeeIntoTheController() {
        noClasses()
                .that()
                .resideInAnyPackage("..sim.plant..", "..sim.device..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Core.class, Input.class, Output.class, Interlock.class, Hub.class)
                .check(CLASSES);
    }
}
