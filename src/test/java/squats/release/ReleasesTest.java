package squats.release;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import squats.testing.Cli;

/**
 * Holds today's code to what each release did. The records never change: a failure here is a broken
 * promise to users.
 */
@Tag("slow")
class ReleasesTest {
  static final Path RELEASES = Path.of("src/test/releases");

  @TempDir Path dir;

  static Stream<Path> releases() {
    return children(RELEASES);
  }

  static Stream<Path> designs() {
    return releases().flatMap(release -> children(release.resolve("designs")));
  }

  static List<Arguments> plainCommands() throws IOException {
    return commands(false);
  }

  static List<Arguments> commandsThatRunATool() throws IOException {
    return commands(true);
  }

  @ParameterizedTest
  @MethodSource("designs")
  void aDesignKeepsItsCodewordsDumpsPacketsAndPorts(Path file) throws IOException {
    Map<String, String> recorded = Sections.read(file);
    Map<String, String> today = DesignRecord.of(recorded, dir);
    recorded.keySet().removeAll(DesignRecord.INPUTS.keySet());
    assertThat(recorded).containsKeys("codewords", "dump", "events", "files");
    assertThat(recorded.keySet()).anyMatch(section -> section.startsWith("ports"));
    recorded.forEach(
        (section, text) -> {
          if (DesignRecord.GROWING.contains(section)) {
            assertThat(today.get(section).lines()).containsAll(text.lines().toList());
          } else {
            assertThat(today.get(section)).as(section).isEqualTo(text);
          }
        });
    if (recorded.containsKey("packets")) {
      byte[] bytes = HexFormat.of().parseHex(recorded.get("packets").replace("\n", ""));
      Path capture = Files.write(dir.resolve("capture.bin"), bytes);
      assertThat(Cli.run("decode", dir.resolve("design.toml"), capture).ok().out())
          .isEqualTo(recorded.get("events"));
    }
  }

  /** What is newer than the last release is not in its list, and so needs no design yet. */
  @Test
  void everyReleasedKeyAndKindRemainsAndIsInARecordedDesign() throws IOException {
    Path last = releases().max(Comparator.comparing(ReleasesTest::version)).orElseThrow();
    List<String> released = Files.readAllLines(last.resolve("keys.txt"));
    assertThat(Vocabulary.today()).containsAll(released);
    assertThat(Vocabulary.unused(released, designs().toList())).isEmpty();
    assertThat(
            Vocabulary.unused(
                released,
                designs()
                    .filter(file -> !file.toString().matches(".*(syndrome|tracking|-field).*"))
                    .toList()))
        .contains("kind syndrome", "key rtl.mask_port");
  }

  private static ModuleDescriptor.Version version(Path release) {
    return ModuleDescriptor.Version.parse(release.getFileName().toString());
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyFlagRemainsAndNoneIsNewlyRequired(Path release) throws IOException {
    Map<String, String> today = CommandRecord.flags();
    Sections.read(release.resolve("flags.txt"))
        .forEach(
            (command, flags) -> {
              assertThat(today.get(command).lines()).containsAll(flags.lines().toList());
              assertThat(today.get(command).lines().filter(flag -> flag.endsWith("required")))
                  .isSubsetOf(flags.lines().toList());
            });
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plainCommands")
  void aCommandKeepsItsStatusAndItsJsonKeys(String line, String recorded) {
    assertThat(CommandRecord.outcome(line, dir).lines()).containsAll(recorded.lines().toList());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("commandsThatRunATool")
  void soDoesOneThatRunsATool(String line, String recorded) {
    aCommandKeepsItsStatusAndItsJsonKeys(line, recorded);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void programsStillLinkAndCompile(Path release) throws IOException {
    Recorder.writeApi(dir.resolve("today.jar"), name -> true);
    assertThat(broken(release.resolve("api.jar"), dir.resolve("today.jar"))).isEmpty();
    Recorder.writeApi(dir.resolve("less.jar"), name -> !name.equals("Bounds.class"));
    assertThat(broken(release.resolve("api.jar"), dir.resolve("less.jar")))
        .containsExactly("squats.bounds.Bounds");
  }

  /** The classes that japicmp finds incompatible, in binary or in source, for other packages. */
  private static List<String> broken(Path released, Path today) {
    List<JApiClass> types =
        new JarArchiveComparator(new JarArchiveComparatorOptions())
            .compare(
                new JApiCmpArchive(released.toFile(), "released"),
                new JApiCmpArchive(today.toFile(), "today"));
    japicmp.config.Options visible = japicmp.config.Options.newDefault();
    visible.setAccessModifier(AccessModifier.PROTECTED);
    new OutputFilter(visible).filter(types);
    return types.stream()
        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
        .map(JApiClass::getFullyQualifiedName)
        .toList();
  }

  /** A command that several releases recorded is run once, and must have the lines of all. */
  private static List<Arguments> commands(boolean tool) throws IOException {
    Map<String, String> commands = new LinkedHashMap<>();
    for (Path release : releases().toList()) {
      Sections.read(release.resolve("commands.txt"))
          .forEach((command, lines) -> commands.merge(command, lines, String::concat));
    }
    return commands.entrySet().stream()
        .filter(
            command ->
                command.getKey().matches("(prove|doctor|run|cosim) .*|.*--synthesize.*") == tool)
        .map(command -> Arguments.of(command.getKey(), command.getValue()))
        .toList();
  }

  private static Stream<Path> children(Path directory) {
    return Stream.of(directory.toFile().list()).sorted().map(directory::resolve);
  }
}
