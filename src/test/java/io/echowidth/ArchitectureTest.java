package io.echowidth;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the rules that docs/architecture.md states. */
class ArchitectureTest {
  private static final String ROOT = "io.echowidth";
  private static final String ENTRY = "(entry)";

  /** A package may import those of earlier tiers, and none of its own tier. */
  private static final List<Set<String>> TIERS =
      List.of(
          Set.of("problem", "bindings"),
          Set.of("result", "special", "linalg"),
          Set.of("geometry"),
          Set.of("mesh", "io"),
          Set.of("field"),
          Set.of("formulation"),
          Set.of("boundary", "classic"),
          Set.of("layer"),
          Set.of("solver"),
          Set.of(ENTRY),
          Set.of("report"),
          Set.of("cli", "capi"));

  private static final Set<String> EXPORTED = Set.of(ENTRY, "problem", "result");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Echowidth.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void importsFlowOneWay() {
    Set<String> violations = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass();
        if (isOurs(target) && !mayImport(part(type), part(target))) {
          violations.add(type.getName() + " -> " + target.getName());
        }
      }
    }
    assertThat(CLASSES.size()).isGreaterThan(100);
    assertThat(violations).isEmpty();
  }

  @Test
  void publicSignaturesNameOnlyExportedTypes() {
    Set<String> violations = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (JavaCodeUnit member : type.getCodeUnits()) {
        if (EXPORTED.contains(part(type))
            && type.getModifiers().contains(JavaModifier.PUBLIC)
            && member.getModifiers().contains(JavaModifier.PUBLIC)
            && member.getAllInvolvedRawTypes().stream()
                .anyMatch(used -> isOurs(used) && !EXPORTED.contains(part(used)))) {
          violations.add(member.getFullName());
        }
      }
    }
    assertThat(violations).isEmpty();
  }

  @Test
  void onlyTheKernelsUseTheVectorApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".special")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".cli", ROOT + ".bindings.generated")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("java.util.logging")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsCheckedForNull() {
    Set<String> unmarked = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      if (!type.getPackageName().endsWith(".generated")
          && !type.getPackage().isAnnotatedWith(NullMarked.class)) {
        unmarked.add(type.getPackageName());
      }
    }
    assertThat(unmarked).isEmpty();
  }

  private static boolean mayImport(String from, String to) {
    // The numerical core knows nothing of files.
    boolean files = to.equals("io") && tier(from) < tier(ENTRY);
    boolean kernels = from.equals("io") && to.equals("special");
    return from.equals(to) || (tier(to) < tier(from) && !files && !kernels);
  }

  private static int tier(String part) {
    for (int i = 0; i < TIERS.size(); i++) {
      if (TIERS.get(i).contains(part)) {
        return i;
      }
    }
    throw new AssertionError("give the package " + part + " its place among the tiers");
  }

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith(ROOT);
  }

  private static String part(JavaClass type) {
    String[] names = type.getPackageName().split("\\.", -1);
    return names.length > 2 ? names[2] : ENTRY;
  }
}
