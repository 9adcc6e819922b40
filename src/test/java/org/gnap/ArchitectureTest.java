package org.gnap;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.choice.Plan;
import org.gnap.number.Multiples;
import org.gnap.problem.InputException;
import org.gnap.problem.Internal;
import org.gnap.testing.PublicApi;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES = PublicApi.classes();

  private static final String WORDING = "org.gnap.analysis.wording";

  /** These know nothing of instances, and any package above them may use them. */
  private static final Set<String> HELPERS = Set.of("number", "text");

  /** The commands whose work the library does not promise, and the program that picks a command. */
  private static final Pattern MAY_USE_INTERNALS =
      Pattern.compile(
          "org\\.gnap\\.cli\\.(Main|command\\.(InspectCommand|GenerateCommand|ReduceCommand|NamedReduction|ReductionSource))(\\$.*)?");

  private static String packageOf(JavaClass type) {
    return type.getPackageName().replaceFirst("^org\\.gnap\\.", "");
  }

  private static boolean isCommandLine(JavaClass type) {
    return resideInAPackage("org.gnap.cli..").test(type);
  }

  private static Stream<Dependency> dependenciesInGnap(JavaClass type) {
    return type.getDirectDependenciesFromSelf().stream()
        .filter(each -> target(each).getPackageName().startsWith("org.gnap"));
  }

  private static JavaClass target(Dependency dependency) {
    return dependency.getTargetClass().getBaseComponentType();
  }

  private static Set<String> quotedIn(String cell) {
    return Pattern.compile("`([a-z.]+)`")
        .matcher(cell)
        .results()
        .map(name -> name.group(1))
        .collect(Collectors.toSet());
  }

  /** The table in the docs says, for each package, which others it may use. */
  @Test
  void packagesUseOnlyWhatTheDocsAllow() throws IOException {
    Map<String, Set<String>> mayUse = new HashMap<>();
    for (String line : Files.readAllLines(Path.of("docs/architecture.md"))) {
      String[] cells = line.split("\\|", -1);
      if (cells.length == 5 && cells[1].matches(" `[a-z.]+` ")) {
        quotedIn(cells[1]).forEach(name -> mayUse.put(name, quotedIn(cells[3])));
      }
    }
    assertThat(CLASSES.stream().map(ArchitectureTest::packageOf).distinct())
        .containsExactlyInAnyOrderElementsOf(mayUse.keySet());
    assertThat(
            CLASSES.stream()
                .filter(type -> !isCommandLine(type))
                .flatMap(ArchitectureTest::dependenciesInGnap)
                .filter(
                    each -> !belongToAnyOf(Internal.class, InputException.class).test(target(each)))
                .filter(
                    each -> {
                      String from = packageOf(each.getOriginClass());
                      String to = packageOf(target(each));
                      return !from.equals(to)
                          && !mayUse.get(from).contains(to)
                          && (!HELPERS.contains(to) || HELPERS.contains(from));
                    }))
        .isEmpty();
  }

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.gnap.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(alwaysTrue(), belongToAnyOf(Internal.class, InputException.class))
        .ignoreDependency(resideInAPackage("org.gnap.analysis"), resideInAPackage(WORDING))
        .check(CLASSES);
  }

  /** The one way back from the findings to their wording: a public type prints as a summary. */
  @Test
  void findingsUseTheirWordingOnlyToPrintThemselves() {
    assertThat(
            CLASSES.stream()
                .filter(resideInAPackage("org.gnap.analysis"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(access -> resideInAPackage(WORDING).test(access.getTargetOwner()))
                .map(access -> access.getOrigin().getName()))
        .containsOnly("toString");
  }

  private static Stream<String> usesOfInternals(JavaClass type) {
    return Stream.concat(
        dependenciesInGnap(type)
            .filter(
                each ->
                    isCommandLine(target(each))
                        ? MAY_USE_INTERNALS.matcher(target(each).getName()).matches()
                        : !HELPERS.contains(packageOf(target(each)))
                            && !PublicApi.has(target(each).reflect()))
            .map(Dependency::getDescription),
        type.getAccessesFromSelf().stream()
            .filter(access -> access.getTarget().isAnnotatedWith(Internal.class))
            .map(access -> access.getDescription()));
  }

  @Test
  void solveExportVerifySweepAndCompareUseOnlyThePublicApi() {
    List<JavaClass> held =
        CLASSES.stream()
            .filter(type -> isCommandLine(type) && !type.getSimpleName().equals("package-info"))
            .filter(type -> !MAY_USE_INTERNALS.matcher(type.getName()).matches())
            .toList();
    assertThat(held)
        .extracting(JavaClass::getSimpleName)
        .contains(
            "SolveCommand", "ExportCommand", "VerifyCommand", "SweepCommand", "CompareCommand");
    assertThat(held.stream().flatMap(ArchitectureTest::usesOfInternals)).isEmpty();
  }

  @Test
  void thatCheckSeesInternalTypesAndInternalMembers() {
    assertThat(usesOfInternals(CLASSES.get("org.gnap.cli.command.InspectCommand")))
        .anyMatch(use -> use.contains("org.gnap.analysis.Parameters"))
        .anyMatch(use -> use.contains("org.gnap.solve.Solver.assess"));
  }

  @Test
  void thePublicApiNamesNoInternalType() {
    Set<String> open = PublicApi.types(CLASSES).map(Class::getName).collect(Collectors.toSet());
    Pattern type = Pattern.compile("org\\.gnap[a-z.]*\\.[A-Z][\\w$]*");
    assertThat(
            PublicApi.signatures(CLASSES).stream()
                .flatMap(line -> type.matcher(line).results())
                .map(MatchResult::group))
        .isNotEmpty()
        .isSubsetOf(open);
  }

  @Test
  void theDocsNameEveryPublicType() throws IOException {
    String docs = Files.readString(Path.of("docs/library.md"));
    assertThat(PublicApi.types(CLASSES).filter(type -> type.getEnclosingClass() == null))
        .isNotEmpty()
        .allSatisfy(type -> assertThat(docs).contains("`" + type.getSimpleName() + "`"));
  }

  @Test
  void onlyTheEvaluatorAsksAPlanForItsTotalCost() {
    assertThat(CLASSES.get(Plan.class).getMethod("total", Multiples.class).getAccessesToSelf())
        .extracting(access -> access.getOriginOwner().getSimpleName())
        // The other two add up an MCKP's values, to size their tables.
        .containsOnly("Evaluator", "SumOfRows", "CoreSearch", "MckpByValue");
  }

  /** What the classes of a package use of the project, however indirectly. */
  private static Set<String> packagesReachedFrom(String start) {
    Set<JavaClass> reached = new HashSet<>();
    Deque<JavaClass> pending =
        CLASSES.stream()
            .filter(type -> packageOf(type).equals(start))
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!pending.isEmpty()) {
      dependenciesInGnap(pending.pop())
          .map(ArchitectureTest::target)
          .filter(reached::add)
          .forEach(pending::push);
    }
    return reached.stream().map(ArchitectureTest::packageOf).collect(Collectors.toSet());
  }

  @Test
  void theIlpUsesNothingOfTheMethodsThatItChecks() {
    assertThat(packagesReachedFrom("ilp"))
        .contains("reduction", "mip")
        .noneMatch(name -> name.matches("frontier.*|knapsack|dp"));
    assertThat(packagesReachedFrom("report")).contains("frontier");
  }

  @Test
  void onlyTheBackEndsTouchOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.gnap.mip.backend")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(CLASSES);
  }
}
