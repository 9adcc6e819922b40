package org.gnap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.gnap.problem.Internal;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.gnap");

  /** For each package, the others that it may use. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.of(
          "problem", Set.of(),
          "mip", Set.of("problem"),
          "pricing", Set.of("problem"),
          "reduction", Set.of("problem", "mip"),
          "dp", Set.of("problem"),
          "solve", Set.of("problem", "mip", "pricing", "reduction", "dp"),
          "io", Set.of("problem"),
          "report", Set.of("problem"),
          "generate", Set.of("problem"),
          "cli",
              Set.of(
                  "problem",
                  "mip",
                  "pricing",
                  "reduction",
                  "dp",
                  "solve",
                  "io",
                  "report",
                  "generate"));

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
              .dependOnClassesThat()
              .resideInAnyPackage(barred)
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
        .haveNameMatching("org\\.gnap\\.pricing\\.(?!Presolve$).*")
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
