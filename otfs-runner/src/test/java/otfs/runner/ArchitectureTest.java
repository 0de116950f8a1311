package otfs.runner;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    /** Each may use only those before it. */
    private static final List<String> ORDER = List.of(
            "otfs.runner.text..",
            "otfs.runner.plugin..",
            "otfs.runner.experiment..",
            "otfs.runner.cases..",
            "otfs.runner.statistics..",
            "otfs.runner.simulation..",
            "otfs.runner.journal..",
            "otfs.runner.results..",
            "otfs.runner.execution..",
            "otfs.runner.figure..",
            "otfs.runner.report..",
            "otfs.runner.paper..",
            "otfs.runner.frames..",
            "otfs.runner.scaffold..",
            "otfs.runner",
            "otfs.runner.cli..");

    private static JavaClasses runner;

    @BeforeAll
    static void readTheClasses() {
        // The rules need only the names of other modules' classes, and reading those takes seconds.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        runner = new ClassFileImporter()
                .importUrl(Otfs.class.getProtectionDomain().getCodeSource().getLocation());
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(runner);
    }

    @Test
    void noPackageUsesALaterOne() {
        for (int i = 0; i + 1 < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
                    .check(runner);
        }
    }

    @Test
    void subpackagesFormNoCycle() {
        slices().matching("otfs.(**)").should().beFreeOfCycles().check(runner);
    }

    @Test
    void onlyTheSimulationUsesGuice() {
        noClasses()
                .that()
                .resideOutsideOfPackage("otfs.runner.simulation..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.google.inject..", "jakarta.inject..")
                .check(runner);
    }

    @Test
    void noClassOfABuiltInPluginIsNamed() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("otfs..")
                        .and(not(resideInAnyPackage("otfs.api..", "otfs.testkit", "otfs.runner.."))))
                .check(runner);
    }
}
