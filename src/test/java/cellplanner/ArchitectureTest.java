package cellplanner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md that a compiler does not hold. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            system  |                                  | it only knows where the user's folders are
            plant   |                                  | everything else is built on it
            plan    | plant                            | the judge must share nothing with the engines that it checks
            flow    | plant plan                       | flow follows from a judged plan, whoever made it
            diagram | plant plan flow                  | the window and the PDF draw the same shapes
            solver  | plant plan system                | an engine must not care where its plant came from
            study   | plant plan flow solver           | the window and the commands ask the same questions
            tables  | plant plan                       | a file, a paste and typing must be read in the same way
            files   | plant plan flow diagram solver tables | a file reports a result, and does not study the plant
            cli     | plant plan flow solver study tables files system | the commands must run with no display
            ui      | plant plan flow diagram solver study tables files system | the window does not go through the commands
            """)
    void dataFlowsOneWay(String layer, String known, String reason) {
        List<String> allowed = List.of((layer + " " + (known == null ? "" : known)).split(" ", -1));
        noClasses()
                .that()
                .resideInAnyPackage(ours(layer))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(layers().filter(other -> !allowed.contains(other))
                        .map(other -> "cellplanner." + other + "..")
                        .toArray(String[]::new))
                .because(reason)
                .check(CODE);
    }

    @Test
    void everyPackageBelongsToOneOfThoseLayers() {
        assertThat(layers())
                .as("a new layer needs a row in dataFlowsOneWay, and in docs/architecture.md")
                .containsExactlyInAnyOrder(
                        "system", "plant", "plan", "flow", "diagram", "solver", "study", "tables", "files", "cli",
                        "ui");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            org.chocosolver              | solver.auto solver.cp
            gnu.trove                    | solver.auto
            org.jgrapht                  | solver
            com.google.ortools           | solver.ip
            com.sun.jna                  | solver.ip
            org.apache.poi               | files
            org.apache.commons.compress  | files
            org.apache.commons.io        | files
            org.apache.commons.csv       | files.read
            org.apache.james.mime4j      | files.read
            org.jsoup                    | files.read
            org.mozilla.universalchardet | files.read
            org.apache.pdfbox            | files.pdf
            org.apache.fontbox           | files.pdf
            picocli                      | cli
            com.fasterxml                | cli
            javafx                       | ui
            atlantafx                    | ui
            org.controlsfx               | ui
            org.kordamp.ikonli           | ui
            org.commonmark               | ui.help
            """)
    void eachLibraryHasOneUser(String library, String users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(ours(users))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .because("a library's traps should be met in one place, and it should load only when it is needed")
                .check(CODE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            files.patch       | files       | every write has to pass the gate in SaveCheck
            files.read        | files       | every file has to be opened through WorkbookFile
            files.sheets      | files       | every write has to pass the gate in SaveCheck
            solver.linear     | solver.linear solver.ip solver.cp | the default engine must share no model with the engines that check it
            solver.auto.model | solver.auto | the engines that check the default one must share no model with it
            solver.auto.local | solver.auto | it is a part of the default engine
            solver.auto.proof | solver.auto | it is a part of the default engine
            """)
    void internalPackagesStayInternal(String internal, String users, String reason) {
        classes()
                .that()
                .resideInAnyPackage(ours(internal))
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(ours(users))
                .because(reason)
                .check(CODE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solver.ip solver.cp solver.linear | solver.auto | a fault that both had would pass the cross-check
            solver.auto.model | solver.auto.local solver.auto.proof | it is the one owner of the objective, for both
            solver.auto.proof | solver.auto.local | a bound must not rest on what a heuristic believes
            solver.auto.local | solver.auto.proof | they meet only in Portfolio, and in the Search that they report to
            """)
    void thePartsOfTheSolverStayApart(String some, String others, String reason) {
        noClasses()
                .that()
                .resideInAnyPackage(ours(some))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ours(others))
                .because(reason)
                .check(CODE);
    }

    @Test
    void theWindowsPackagesHaveNoCycle() {
        slices().matching("cellplanner.ui.(*)..")
                .should()
                .beFreeOfCycles()
                .because("each pane should be understood, and tested, without the panes that use it")
                .check(CODE);
    }

    /** A record that has gained components keeps its released constructor, which gives them their defaults. */
    @Test
    void aShortConstructorOnlyBuildsSomethingNew() {
        List<String> calls = CODE.stream()
                .flatMap(type -> type.getConstructors().stream())
                .filter(ArchitectureTest::isShort)
                .flatMap(constructor -> constructor.getAccessesToSelf().stream())
                .map(ArchitectureTest::describe)
                .distinct()
                .toList();
        assertThat(calls)
                .as("a copy made by a short constructor loses the newer components; use a with method")
                .containsExactlyInAnyOrder(
                        "Cell.<clinit> makes a Cell",
                        "CellsView.clear makes a Plan",
                        "InspectCommand.read makes a Plant",
                        "PlanJson.plan makes a Plan",
                        "PlantTables.of makes a Plant",
                        "PlantUpdates.updated makes a Part",
                        "Resource.of makes a Resource",
                        "SumChecks.enoughHours makes a Plan",
                        "Traffic.today makes a Cell",
                        "Traffic.today makes a Plan",
                        "Settings.of makes a Settings");
    }

    private static boolean isShort(JavaConstructor constructor) {
        return constructor.getOwner().isRecord()
                && constructor.getModifiers().contains(JavaModifier.PUBLIC)
                && constructor.getParameters().size()
                        < constructor.getOwner().reflect().getRecordComponents().length;
    }

    private static String describe(JavaAccess<?> call) {
        return call.getOriginOwner().getSimpleName() + "." + call.getOrigin().getName() + " makes a "
                + call.getTargetOwner().getSimpleName();
    }

    private static Stream<String> layers() {
        return CODE.getPackage("cellplanner").getSubpackages().stream().map(each -> each.getRelativeName());
    }

    private static String[] ours(String names) {
        return Arrays.stream(names.split(" ", -1))
                .map(name -> "cellplanner." + name + "..")
                .toArray(String[]::new);
    }
}
