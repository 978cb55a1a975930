package penta;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import penta.cli.Main;

/** Who may know whom. No rule names a language, so a new one is held to them all as it stands. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> location.contains(productFolder()))
          .importPackages("penta");

  private static final Set<String> PROCESS_MEMBERS =
      Set.of(
          "java.lang.System.in",
          "java.lang.System.out",
          "java.lang.System.err",
          "java.lang.System.exit",
          "java.lang.System.console",
          "java.lang.Runtime.exit",
          "java.lang.Runtime.halt",
          "java.io.FileDescriptor.in",
          "java.io.FileDescriptor.out",
          "java.io.FileDescriptor.err");

  @Test
  void sharedPackagesKnowOnlyWhatIsBelowThem() {
    mayImport("files");
    mayImport("source");
    mayImport("index", "source");
    mayImport("diagnostic", "source", "index");
    mayImport("runtime", "source");
    mayImport("regex");
    mayImport("view", "source");
    mayImport("ir", "source", "runtime", "view");
    mayImport("debug", "source", "runtime", "ir", "view");
    mayImport("optimize", "source", "runtime", "ir");
    mayImport("backend..", "files", "source", "diagnostic", "runtime", "ir");
    mayImport("lang", "source", "index", "diagnostic", "ir");
    mayImport("lang.support", "source", "index", "diagnostic", "ir");
  }

  @Test
  void onlyToolsUseTheApi() {
    noClasses()
        .that()
        .resideOutsideOfPackages("penta", "penta.cli", "penta.testing")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("penta")
        .check(PRODUCT);
  }

  @Test
  void languagesKnowNoOptimiserNoBackEndAndNoTool() {
    mayImport("lang..", "files", "source", "index", "diagnostic", "runtime", "ir", "regex", "view");
  }

  @Test
  void languagesDoNotKnowEachOther() {
    slices()
        .matching("penta.lang.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(describe("anything", _ -> true), describe("support", this::isSupport))
        .check(PRODUCT);
  }

  @Test
  void toolsReachLanguagesAndBackEndsThroughThePipeline() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "penta.pipeline", "penta.lang..", "penta.optimize", "penta.backend..", "penta.lamac..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("penta.lang.*..", "penta.optimize", "penta.backend..")
        .check(PRODUCT);
  }

  /** The one tool that belongs to a language. */
  @Test
  void lamacSeesLamaButNoOtherLanguageAndNoBackEnd() {
    mayImport("lamac.link", "files", "source", "diagnostic", "lang.support", "lang.lama..");
    mayImport(
        "lamac",
        "lamac.link",
        "cli",
        "pipeline",
        "files",
        "source",
        "diagnostic",
        "ir",
        "lang",
        "lang.lama..");
  }

  @Test
  void editorFeaturesKnowNoProtocolAndTheServerNoOtherTool() {
    mayImport("editor", "source", "index", "diagnostic", "lang", "pipeline");
    mayImport("lsp", "editor", "files", "source", "index", "diagnostic", "lang", "pipeline");
    noClasses()
        .that()
        .resideOutsideOfPackages("penta.lsp", "penta.dap..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(PRODUCT);
  }

  @Test
  void pipelineNamesLanguagesOnlyWhereItRegistersThem() {
    noClasses()
        .that()
        .resideInAPackage("penta.pipeline")
        .and()
        .doNotHaveSimpleName("Languages")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("penta.lang.*..")
        .check(PRODUCT);
  }

  @Test
  void onlyToolsOwnTheProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackages("penta.cli", "penta.build")
        .should()
        .accessTargetWhere(describe("it exits or is a standard stream", this::isProcessMember))
        .check(PRODUCT);
  }

  @Test
  void picocliStaysOutOfThePlainRun() {
    noClasses()
        .that()
        .haveNameNotMatching(
            "penta\\.(cli\\.(Syntax|Grammar|LimitOptions|\\w*Command)(\\$.*)?|build\\..*)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("penta.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageDescribesItselfAndIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .filteredOn(each -> !each.isAnnotatedWith(NullMarked.class))
        .isEmpty();
  }

  private static String productFolder() {
    return Main.class.getProtectionDomain().getCodeSource().getLocation().getPath();
  }

  private static void mayImport(String importer, String... imported) {
    String[] allowed =
        Stream.concat(Stream.of(importer), Arrays.stream(imported))
            .map(name -> "penta." + name)
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("penta." + importer)
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(allowed)
                .or(JavaClass.Predicates.resideOutsideOfPackage("penta..")))
        .check(PRODUCT);
  }

  private boolean isSupport(JavaClass type) {
    return type.getPackageName().equals("penta.lang.support");
  }

  private boolean isProcessMember(JavaAccess<?> access) {
    return PROCESS_MEMBERS.contains(access.getTargetOwner().getName() + "." + access.getName());
  }
}
