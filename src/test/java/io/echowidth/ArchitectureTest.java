package io.echowidth;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.echowidth.field.source.Incident;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Problem;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the rules that docs/architecture.md states. */
class ArchitectureTest {
  private static final String ROOT = "io.echowidth";
  private static final String ENTRY = "(entry)";

  /** A package may import those of earlier tiers, and none of its own tier. */
  private static final List<Set<String>> TIERS =
      List.of(
          Set.of("problem", "bindings", "parallel", "classic"),
          Set.of("result", "geometry.spatial", "material", "special", "fit"),
          Set.of("linalg", "field", "quadrature", "special.simd", "store"),
          Set.of(
              "linalg.dense",
              "linalg.frontal",
              "linalg.hierarchical",
              "linalg.iterative",
              "green",
              "geometry.curve"),
          Set.of("green.multipole", "geometry", "geometry.formula", "geometry.panel"),
          Set.of("field.radiation", "geometry.arrangement"),
          Set.of("field.source", "io.text"),
          Set.of("formulation", "io.outline"),
          Set.of("volume.grading", "volume.mesh"),
          Set.of("boundary.topology", "volume", "classic.segment", "io.problem", "io.results"),
          Set.of("boundary.mesh", "exterior", "classic.cell"),
          Set.of("boundary.space"),
          Set.of("boundary.assembly"),
          Set.of("boundary.estimate"),
          Set.of("boundary"),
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
        .resideOutsideOfPackage(ROOT + ".special.simd")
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
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().endsWith("-info"))
                .map(JavaClass::getSimpleName))
        .doesNotHaveDuplicates();
  }

  @Test
  void theCoreStartsThreadsInOnePlace() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".parallel", ROOT + ".cli", ROOT + ".bindings..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class, ExecutorService.class, Thread.Builder.class)
        .orShould()
        .callMethodWhere(
            JavaCall.Predicates.target(HasName.Predicates.nameMatching("parallel|parallelStream")))
        .orShould()
        .callMethod(Thread.class, "start")
        .check(CLASSES);
  }

  @Test
  void onlyTheirSeamsTellSourcesAndBackgroundsApart() {
    String[] core = {
      ROOT + ".boundary..",
      ROOT + ".classic..",
      ROOT + ".field.radiation",
      ROOT + ".formulation",
      ROOT + ".solver"
    };
    noClasses()
        .that()
        .resideInAnyPackage(core)
        .should()
        .callMethod(Problem.class, "groundPlane")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(
            Excitation.PlaneWave.class, Excitation.LineSource.class, Excitation.VoltageSource.class)
        .check(CLASSES);
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getInstanceofChecks().stream())
                .filter(check -> check.getRawType().isAssignableTo(Incident.class)))
        .isEmpty();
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
    // The numerical core knows nothing of files, and the readers and writers nothing of fields.
    boolean files = to.startsWith("io.") && !from.startsWith("io.") && tier(from) < tier(ENTRY);
    boolean physics =
        from.startsWith("io.")
            && !to.matches("io\\..*|problem|result|store|parallel|linalg|material|geometry.*");
    // The two methods meet only in the pipeline, and only it and the front ends choose the kernels.
    boolean methods =
        (from.startsWith("boundary") && to.startsWith("classic"))
            || (from.startsWith("classic") && to.startsWith("boundary"));
    boolean simd = to.equals("special.simd") && tier(from) < tier("solver");
    boolean matricesOnly =
        from.startsWith("linalg")
            && !to.matches("linalg|bindings|parallel|problem|geometry.spatial");
    return from.equals(to)
        || (tier(to) < tier(from) && !files && !physics && !methods && !simd && !matricesOnly);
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
    String name = type.getPackageName();
    return name.equals(ROOT) ? ENTRY : name.substring(ROOT.length() + 1).replace(".generated", "");
  }
}
