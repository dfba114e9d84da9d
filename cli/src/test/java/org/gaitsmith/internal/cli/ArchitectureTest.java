package org.gaitsmith.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gaitsmith");

    private static void usesOnly(String layer, String... allowed) {
        String[] packages =
                Stream.concat(Stream.of(allowed), Stream.of(layer, "java..")).toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(layer)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(PRODUCT);
    }

    @Test
    void theRuntimeNeedsOnlyItsLibraries() {
        usesOnly(
                "org.gaitsmith.runtime..",
                "org.ejml..",
                "com.fazecast.jSerialComm",
                "org.HdrHistogram",
                "com.sun.management",
                "com.sun.jna",
                "tel.schich.javacan..");
        usesOnly("org.gaitsmith.internal.robot", "org.gaitsmith.runtime..", "picocli");
    }

    @Test
    void nothingOnTheRobotUsesTheNetwork() {
        noClasses()
                .that()
                .resideInAnyPackage("org.gaitsmith.runtime..", "org.gaitsmith.internal.robot")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\..*|java\\..*(Socket|Datagram).*")
                .check(PRODUCT);
    }

    @Test
    void theResolvedModelNeedsNothing() {
        usesOnly("org.gaitsmith.internal.model..");
    }

    @Test
    void theGeneratorSeesNeitherEmfNorTheRuntime() {
        usesOnly(
                "org.gaitsmith.internal.generator..",
                "org.gaitsmith.internal.model..",
                "org.gaitsmith.internal.dsl.text",
                "org.gaitsmith.internal.dsl.resolve",
                "org.gaitsmith.internal.dsl.resolve.files",
                "org.gaitsmith.internal.dsl.resolve.scope",
                "org.eclipse.xtend2.lib",
                "com.google.common.collect",
                "org.eclipse.xtext.xbase.lib",
                "javax.tools");
    }

    @Test
    void theSimulatorNeverSeesGeneratedKinematics() {
        noClasses()
                .that()
                .resideInAPackage("org.gaitsmith.lab.internal.physics..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*(\\.generator\\..*|Kinematics|Walker)")
                .check(PRODUCT);
    }

    @Test
    void emfStaysInTheLanguage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.gaitsmith.internal.dsl..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.emf..", "org.gaitsmith.internal.dsl.syntax..")
                .check(PRODUCT);
    }
}
