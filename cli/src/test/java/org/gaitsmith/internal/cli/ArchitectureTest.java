package org.gaitsmith.internal.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final String WALKING = "org.gaitsmith.runtime.internal.walking";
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

    @ParameterizedTest
    @ValueSource(strings = {"estimate", "plan", "route", "balance", "wholebody", "state", "config"})
    void aStageKnowsNoOtherStage(String stage) {
        // The search for footsteps is the plan's alone.
        String helper = WALKING + (stage.equals("plan") ? ".route" : ".state");
        noClasses()
                .that()
                .resideInAPackage(WALKING + "." + stage)
                .should()
                .dependOnClassesThat(resideInAPackage(WALKING + "..")
                        .and(resideOutsideOfPackages(
                                WALKING + "." + stage, WALKING + ".state", WALKING + ".config", helper))
                        .or(type(Walker.class)))
                .check(PRODUCT);
    }

    @Test
    void thePublicRuntimeKnowsNoStage() {
        noClasses()
                .that()
                .resideInAnyPackage("org.gaitsmith.runtime", "org.gaitsmith.runtime.walking")
                .should()
                .dependOnClassesThat(resideInAPackage(WALKING + "..").and(resideOutsideOfPackages(WALKING + ".state")))
                .check(PRODUCT);
    }

    /** The stages use the public values, such as Sensors, so the public controllers count as a package above them. */
    @Test
    void theWalkingPipelineHasNoCycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        if (type.isEquivalentTo(Walker.class)) {
                            return SliceIdentifier.of("Walker");
                        }
                        return type.getPackageName().matches("org.gaitsmith.runtime(.internal)?.walking.*")
                                ? SliceIdentifier.of(type.getPackageName())
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "Walker and the pipeline's packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void eachPackageSaysWhatItIsFor() throws IOException {
        for (String module : List.of("runtime", "dsl", "generator", "lab", "cli", "maven-plugin")) {
            try (Stream<Path> files = Files.walk(Checkout.file(module + "/src/main/java"))) {
                assertThat(files.filter(file -> file.toString().matches(".*\\.(java|xtend)"))
                                .map(file -> file.resolveSibling("package-info.java"))
                                .distinct())
                        .isNotEmpty()
                        .allMatch(Files::exists);
            }
        }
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
