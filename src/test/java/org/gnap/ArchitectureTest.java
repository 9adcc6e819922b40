package org.gnap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.gnap.problem.InputException;
import org.gnap.problem.Internal;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.gnap");

  /** For each package, the others that it may use. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          Map.entry(
              "analysis",
              Set.of("choice", "dp", "frontier", "number", "problem", "search", "solve", "text")),
          Map.entry("choice", Set.of("number", "text")),
          Map.entry(
              "cli",
              Set.of(
                  "analysis",
                  "choice",
                  "generate",
                  "hardness",
                  "ilp",
                  "io",
                  "io.file",
                  "io.table",
                  "io.tree",
                  "mip",
                  "number",
                  "problem",
                  "reduction",
                  "report",
                  "search",
                  "solve",
                  "text")),
          Map.entry("dp", Set.of("choice", "number", "problem", "search", "text")),
          Map.entry("frontier", Set.of("choice", "number", "problem", "search")),
          Map.entry("generate", Set.of("choice", "number", "problem", "text")),
          Map.entry(
              "hardness",
              Set.of("choice", "dp", "io.file", "io.table", "number", "problem", "text")),
          Map.entry(
              "ilp",
              Set.of(
                  "choice", "frontier", "mip", "number", "problem", "reduction", "search", "text")),
          Map.entry(
              "io",
              Set.of(
                  "analysis",
                  "choice",
                  "io.file",
                  "io.table",
                  "io.tree",
                  "number",
                  "problem",
                  "text")),
          Map.entry("io.file", Set.of("text")),
          Map.entry("io.table", Set.of("io.file", "number", "text")),
          Map.entry("io.tree", Set.of("io.file", "number", "problem", "text")),
          Map.entry("mip", Set.of("number", "search", "text")),
          Map.entry("number", Set.of()),
          Map.entry("problem", Set.of("choice", "number", "text")),
          Map.entry("reduction", Set.of("choice", "mip", "number", "problem")),
          Map.entry("report", Set.of("analysis", "choice", "number", "problem", "text")),
          Map.entry("search", Set.of("choice", "number", "problem", "text")),
          Map.entry(
              "solve",
              Set.of(
                  "choice", "dp", "frontier", "ilp", "mip", "number", "problem", "search", "text")),
          Map.entry("text", Set.of("number")));

  @Test
  void everyClassIsInAKnownPackage() {
    assertThat(CLASSES)
        .allSatisfy(
            type ->
                assertThat(MAY_USE)
                    .containsKey(type.getPackageName().substring("org.gnap.".length())));
  }

  @Test
  void dataFlowsOneWay() {
    MAY_USE.forEach(
        (name, allowed) -> {
          String[] barred =
              MAY_USE.keySet().stream()
                  .filter(other -> !other.equals(name) && !allowed.contains(other))
                  .map(other -> "org.gnap." + other)
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage("org.gnap." + name)
              .should()
              .dependOnClassesThat(
                  JavaClass.Predicates.resideInAnyPackage(barred)
                      .and(
                          DescribedPredicate.not(
                              JavaClass.Predicates.belongToAnyOf(
                                  Internal.class, InputException.class))))
              .allowEmptyShould(true)
              .check(CLASSES);
        });
  }

  @Test
  void theFullModelReachesPricingOnlyThroughPresolve() {
    noClasses()
        .that()
        .haveNameMatching(".*\\.(Ilp|Modelling)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.gnap\\.frontier\\.(?!Presolve$).*")
        .check(CLASSES);
  }

  @Test
  void theDocsNameEveryPublicTypeThatIsNotInternal() throws IOException {
    String docs = Files.readString(Path.of("docs/library.md"));
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        type.isTopLevelClass()
                            && type.getModifiers().contains(JavaModifier.PUBLIC)
                            && !type.isAnnotation())
                .filter(
                    type ->
                        !type.isAnnotatedWith(Internal.class)
                            && !type.getPackage().isAnnotatedWith(Internal.class)))
        .isNotEmpty()
        .allSatisfy(type -> assertThat(docs).contains("`" + type.getSimpleName() + "`"));
  }

  @Test
  void onlyTheBackEndsTouchOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.gnap.mip")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(CLASSES);
  }
}
