package org.tonthun.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.tonthun.web.access.Page;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.tonthun");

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
        slices().matching("org.tonthun.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theDomainHasNoFrameworkInputOutputOrClock() {
        noClasses()
                .that()
                .resideInAPackage("org.tonthun.domain..")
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
