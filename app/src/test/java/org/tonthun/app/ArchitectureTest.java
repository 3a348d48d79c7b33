package org.tonthun.app;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.budget.BudgetSheet;
import org.tonthun.domain.project.Appraisal;
import org.tonthun.domain.project.CashFlow;
import org.tonthun.domain.project.Driver;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.project.Review;
import org.tonthun.domain.project.RiskAnalysis;
import org.tonthun.domain.project.Simulation;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.web.machinery.access.Page;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.tonthun");

    /** The reader's stages are packages of their own, and its internals stand among them. */
    private static final SliceAssignment PACKAGES_WITH_THEIR_INTERNALS = new SliceAssignment() {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            return SliceIdentifier.of(type.getPackageName().replaceFirst("(?<!reading)\\.internal$", ""));
        }

        @Override
        public String getDescription() {
            return "packages, each with its internal one";
        }
    };

    @Test
    void modulesDependOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("domain")
                .definedBy("org.tonthun.domain..")
                .layer("db")
                .definedBy("org.tonthun.db..")
                .layer("web")
                .definedBy("org.tonthun.web..")
                .layer("app")
                .definedBy("org.tonthun.app..")
                .whereLayer("domain")
                .mayNotAccessAnyLayer()
                .whereLayer("db")
                .mayOnlyAccessLayers("domain")
                .whereLayer("web")
                .mayOnlyAccessLayers("domain", "db")
                .check(SOURCE);
    }

    @Test
    void packagesHaveNoCycles() {
        // Released classes keep their places, beside the types that their workings use, and only pass the work on.
        // The spread's report shows the dividend, whose allocation may start from the spread itself.
        slices().assignedFrom(PACKAGES_WITH_THEIR_INTERNALS)
                .should()
                .beFreeOfCycles()
                .ignoreDependency(belongToAnyOf(SpreadAnalysis.class, SpreadRequest.class), alwaysTrue())
                .ignoreDependency(
                        belongToAnyOf(
                                StatementReader.class,
                                BudgetSheet.class,
                                Appraisal.class,
                                RiskAnalysis.class,
                                CashFlow.class,
                                Review.class,
                                Driver.class,
                                Simulation.class,
                                FeasibilityStudy.class),
                        alwaysTrue())
                .check(SOURCE);
    }

    @Test
    void theMachineryKnowsNoFeature() {
        layeredArchitecture()
                .consideringAllDependencies()
                .layer("machinery")
                .definedBy("org.tonthun.web.machinery..")
                .layer("features")
                .definedBy("org.tonthun.web.features..")
                .layer("api")
                .definedBy("org.tonthun.web.api")
                .layer("app")
                .definedBy("org.tonthun.app..")
                .ensureAllClassesAreContainedInArchitectureIgnoring(
                        JavaClass.Predicates.resideOutsideOfPackage("org.tonthun.web.."))
                .whereLayer("features")
                .mayOnlyBeAccessedByLayers("api", "app")
                .check(SOURCE);
    }

    @Test
    void aStageOfTheReaderKnowsNoLaterOne() {
        List<String> stages = Stream.of("spelling", "vocabulary", "layout", "structure", "meaning", "checks")
                .map(stage -> "org.tonthun.domain.reading." + stage)
                .toList();
        for (int later = 1; later < stages.size(); later++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(stages.subList(0, later).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(stages.get(later))
                    .check(SOURCE);
        }
        noClasses()
                .that()
                .resideOutsideOfPackage("org.tonthun.domain.reading..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(stages.toArray(String[]::new))
                .check(SOURCE);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(SOURCE.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }

    @Test
    void theDomainHasNoFrameworkInputOutputOrClock() {
        noClasses()
                .that()
                .resideInAPackage("org.tonthun.domain..")
                // It reads one file, which is part of the jar.
                .and()
                .doNotHaveSimpleName("Vocabulary")
                .and()
                .doNotHaveSimpleName("ListWords")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io..", "jakarta..", "com..", "java.io..", "java.nio.file..", "java.net..", "java.sql..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java.time.(Clock|Instant)")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .check(SOURCE);
    }

    @Test
    void onlyTheDatabaseModuleKnowsPersistence() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.tonthun.db..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.persistence..", "org.hibernate..")
                .check(SOURCE);
    }

    @Test
    void everyRouteForBrowsersChecksItsCsrfToken() {
        classes()
                .that()
                .areAnnotatedWith(jakarta.ws.rs.Path.class)
                .and()
                .resideOutsideOfPackage("org.tonthun.web.api")
                .should()
                .beAnnotatedWith(Page.class)
                .check(SOURCE);
    }
}
