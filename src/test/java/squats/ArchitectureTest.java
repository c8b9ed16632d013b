package squats;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import squats.devices.base.Codec;
import squats.devices.base.Hardware;
import squats.model.family.ArrayKind;
import squats.model.family.Kind;
import squats.model.family.Kinds;
import squats.model.stage.Stage;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("squats");

  /** Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "error",
          "util",
          "bounds",
          "model",
          "codes",
          "stages",
          "io",
          "hardware",
          "analysis",
          "devices",
          "planner",
          "job",
          "cli",
          "api");

  @Test
  void importsPointDown() {
    assertThat(CLASSES.stream().map(c -> c.getPackageName().split("\\.")[1]).distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS);
    for (int i = 0; i + 1 < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i + 1, LAYERS.size())))
          .check(CLASSES);
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("squats.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void nothingOutsideAFamilyUsesItsClasses() {
    noClasses()
        .that()
        .resideOutsideOfPackage("squats.codes..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("squats.codes..")
        .check(CLASSES);
    slices().matching("squats.codes.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  /** The paper's study is about certain kinds, and names them in its designs as any user would. */
  @Test
  void nothingOutsideAFamilyAsksForAKindByName() throws IOException {
    Pattern named =
        Pattern.compile(
            "[\"']("
                + Stream.concat(
                        Kinds.all().stream().map(Kind::name),
                        Kinds.forArrays().stream().map(ArrayKind::name))
                    .filter(name -> !name.equals("file"))
                    .collect(Collectors.joining("|"))
                + ")[\"']");
    for (String root : List.of("src/main/java", "templates")) {
      for (File file : FileUtils.listFiles(new File(root), null, true)) {
        if (!file.getPath().matches(".*/(codes|paper)/.*")) {
          assertThat(Files.readString(file.toPath()))
              .as(file.getPath())
              .doesNotContainPattern(named);
        }
      }
    }
  }

  /** The command line makes a design from flags, so it may name a device's keys and its planner. */
  @Test
  void onlyOneClassChoosesTheDevice() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "squats.devices", "squats.devices.(chips|network|array)", "squats.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "squats.devices.chips", "squats.devices.network", "squats.devices.array")
        .check(CLASSES);
    noClasses()
        .that()
        .doNotHaveSimpleName("Devices")
        .and()
        .resideOutsideOfPackages("squats.devices.(chips|network|array)")
        .should()
        .dependOnClassesThat(
            assignableTo(Hardware.class)
                .or(assignableTo(Codec.class))
                .and(resideInAPackage("squats.devices.(chips|network|array)")))
        .check(CLASSES);
    assertThat(users("ArrayRules", "describe")).containsExactly("Devices");
    assertThat(users("Key", "TRANSPORT"))
        .containsExactly("ChipLinks", "ChipTiming", "Devices", "Key", "TransportOptions");
    assertThat(users("Codec", "wiring")).containsExactly("Squats");
    assertThat(users("Codec", "samples")).containsExactly("Squats", "Trials");
  }

  @Test
  void nothingAsksWhichStagesADesignHas() {
    noClasses()
        .that()
        .resideOutsideOfPackage("squats.stages")
        .should()
        .dependOnClassesThat(assignableTo(Stage.class).and(resideInAPackage("squats.stages")))
        .check(CLASSES);
  }

  /** The classes that call a method or touch a field. */
  private static List<String> users(String type, String member) {
    return CLASSES.stream()
        .flatMap(user -> user.getAccessesFromSelf().stream())
        .filter(
            access ->
                access.getTargetOwner().getSimpleName().equals(type)
                    && access.getName().equals(member))
        .map(access -> access.getOriginOwner().getSimpleName())
        .distinct()
        .sorted()
        .toList();
  }

  @Test
  void theModelAndTheCodesKnowNoFilesOrTemplates() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("util", "model", "codes", "stages")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio.file..", "org.apache.velocity..")
        .check(CLASSES);
  }

  @Test
  void oneClassStartsProcesses() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Child")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(ProcessBuilder.class)
        .check(CLASSES);
  }

  @Test
  void noTwoFilesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "squats." + name + "..").toArray(String[]::new);
  }
}
