package cellplanner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @ParameterizedTest
    @CsvSource({
        "plant, plan solver study tables files cli ui",
        "plan, solver study tables files cli ui",
        "solver, study tables files cli ui",
        "study, tables files cli ui",
        "tables, solver study files cli ui",
        "files, study cli ui",
        "cli, ui",
        "ui, cli"
    })
    void dataFlowsOneWay(String layer, String unknownToIt) {
        noClasses()
                .that()
                .resideInAPackage(ours(layer))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Arrays.stream(unknownToIt.split(" ", -1))
                        .map(ArchitectureTest::ours)
                        .toArray(String[]::new))
                .check(CODE);
    }

    @ParameterizedTest
    @CsvSource({
        "org.chocosolver, solver", "com.google.ortools, solver.ip", "org.apache.poi, files",
                "org.apache.commons.csv, files",
        "picocli, cli", "com.fasterxml, cli", "javafx, ui", "org.controlsfx, ui"
    })
    void eachLibraryHasOneUser(String library, String user) {
        noClasses()
                .that()
                .resideOutsideOfPackage(ours(user))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(CODE);
    }

    @Test
    void theEnginesThatCheckTheDefaultOneShareNoModelWithIt() {
        noClasses()
                .that()
                .resideInAnyPackage(ours("solver.ip"), ours("solver.cp"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ours("solver.auto"))
                .check(CODE);
    }

    @Test
    void theWindowsPackagesHaveNoCycle() {
        slices().matching("cellplanner.ui.(*)..").should().beFreeOfCycles().check(CODE);
    }

    private static String ours(String name) {
        return "cellplanner." + name + "..";
    }
}
