package squats;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("squats");

  private static final List<String> MODEL =
      List.of(
          "error",
          "base",
          "bounds",
          "design",
          "adc",
          "codebook",
          "encoder",
          "decode",
          "network",
          "study",
          "baseline");
  private static final List<String> EDGE =
      List.of(
          "files", "signal", "formats", "render", "tools", "rtl", "cosim", "prove", "cost", "kit",
          "plan", "report", "job", "paper", "api", "cli");
  private static final List<String> ORDER = Stream.concat(MODEL.stream(), EDGE.stream()).toList();

  @Test
  void importsPointOneWay() {
    assertThat(CLASSES.stream().map(c -> c.getPackageName().split("\\.")[1]).distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
    for (int i = 0; i + 1 < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
          .check(CLASSES);
    }
  }

  @Test
  void theModelKnowsNoFilesOrTemplates() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(MODEL))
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

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "squats." + name + "..").toArray(String[]::new);
  }
}
