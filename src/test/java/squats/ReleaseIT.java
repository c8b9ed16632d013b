package squats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.hardware.tools.Child;
import squats.testing.Designs;
import squats.testing.Programs;

/** The packaged product, as a user starts it. */
class ReleaseIT {
  private static final String NAME = "squats-" + System.getProperty("squats.version");

  @TempDir Path dir;
  private Path home;

  @BeforeEach
  void unpack() throws IOException {
    home = unpackInto(dir);
  }

  static Path unpackInto(Path dir) throws IOException {
    Path place = Files.createDirectory(dir.resolve("some place"));
    Programs.run(place, "tar", "xzf", Path.of("target", NAME + ".tar.gz").toAbsolutePath());
    return place.resolve(NAME);
  }

  /**
   * Runs a script in the unpacked archive, with squats on the PATH and a temporary directory of its
   * own.
   */
  private Child.Result shell(String script) throws IOException {
    return Programs.attempt(
        home,
        "bash",
        "-c",
        "export PATH=\"$PWD/bin:$PATH\" TMPDIR=$1; " + script,
        "bash",
        Files.createDirectories(dir.resolve("tmp")));
  }

  @Test
  void theNoticeNamesEveryLibrary() throws IOException {
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      assertThat(Files.readString(home.resolve("NOTICE")).split("[\\s,]+"))
          .containsAll(
              jars.map(jar -> jar.getFileName().toString().replaceFirst("-[\\d.]+jar$", ""))
                  .toList());
    }
    assertThat(home.resolve("licences/antlr4-runtime.txt")).content().contains("The ANTLR Project");
  }

  @Test
  void clangBuildsTheTestbench() throws IOException {
    Child.Result result =
        shell(
            "mkdir mac && ln -s \"$(command -v clang++)\" mac/g++ && export PATH=$PWD/mac:$PATH && squats doctor; squats cosim examples/spikes.toml --frames 20");
    assertThat(result.status()).as(result.output()).isZero();
    assertThat(result.output()).contains("clang", "equals the model");
  }

  @Test
  void theCompletionScriptIsTheSameInAnyLocale() throws IOException {
    Child.Result result =
        shell(
            "SQUATS_JAVA_OPTS='-Duser.language=ar -Duser.country=EG' squats completion | cmp - completion/squats.bash");
    assertThat(result.status()).as(result.output()).isZero();
  }

  @Test
  void theArchiveRunsTheMainJobTwiceAtOnceOnOneCache() throws IOException {
    String run = "squats run examples/spikes.toml examples/spikes.wav --strict -o ";
    Child.Result result =
        shell(
            "export SQUATS_CACHE=$PWD/cache; "
                + run
                + "a & "
                + run
                + "b && wait $! && cmp a/events.csv b/events.csv && squats --version && squats doctor");
    assertThat(result.status()).as(result.output()).isZero();
    assertThat(result.output())
        .contains("0 missed, 0 false", NAME.replaceFirst("-", " "), "verilator")
        .doesNotContain("\r");
    assertThat(home.resolve("docs/api/squats/api/Squats.html")).exists();
    assertThat(dir.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void aCloneRunsTheMainJobFromAnyDirectory() {
    Programs.run(dir, "git", "clone", "-q", Path.of("").toAbsolutePath().toUri(), "a clone");
    assertThat(Programs.run(dir, dir.resolve("a clone/scripts/demo"), "my results"))
        .contains("building squats", "0 missed, 0 false");
    assertThat(dir.resolve("my results/report.html")).exists();
  }

  @Test
  void theExampleProjectCompilesAgainstTheInstalledJar() throws IOException {
    Path installed =
        Files.createDirectories(
            dir.resolve("repository/squats/squats/" + System.getProperty("squats.version")));
    Files.copy(home.resolve("squats.jar"), installed.resolve(NAME + ".jar"));
    Files.copy(Path.of("pom.xml"), installed.resolve(NAME + ".pom"));
    Path settings =
        Files.writeString(
            dir.resolve("settings.xml"),
            "<settings><mirrors><mirror><id>local</id><mirrorOf>*</mirrorOf><url>"
                + Path.of(System.getProperty("squats.repository")).toUri()
                + "</url></mirror></mirrors></settings>");
    Programs.run(
        home.resolve("examples/java"),
        "mvn",
        "-B",
        "-q",
        "-s",
        settings,
        "-Dmaven.repo.local=" + dir.resolve("repository"),
        "compile");
    assertThat(
            Programs.run(
                home,
                "java",
                "-cp",
                "squats.jar:examples/java/target/classes",
                "RoundTrip",
                "examples/spikes.toml",
                "rtl"))
        .contains("unique [Event[sensor=0, index=3, code=3048, value=8000.0]", "rtl/spikes.v");
    assertThat(
            Programs.run(
                home, "java", "-cp", "squats.jar:examples/java/target/classes", "CompareDecoders"))
        .containsPattern("pruning +\\d+ wrong frames")
        .contains("LUTs on an iCE40", "RTL equals the model");
  }

  @Test
  void completionOffersCommandsAndChoices() throws IOException {
    String complete =
        "source completion/squats.bash; try() { COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); COMP_LINE=\"$*\"; _complete_squats; echo \"${COMPREPLY[*]}\"; }; ";
    assertThat(shell(complete + "try squats gen; try squats decode --decoder noi").output())
        .contains("generate", "noisy-coma");
  }

  @Test
  void aMissingToolIsExitThreeWithItsPackage() throws IOException {
    String bare = "JAVA=$(command -v java); PATH=/none $JAVA -jar squats.jar ";
    for (String command :
        List.of(
            "doctor",
            "cosim examples/spikes.toml",
            "cost examples/spikes.toml --target asic --synthesize",
            "prove examples/spikes.toml")) {
      Child.Result result = shell(bare + command);
      assertThat(result.status()).as(result.output()).isEqualTo(3);
      assertThat(result.output()).contains("apt-get install ").doesNotContain("Exception");
    }
  }

  @Test
  void anInterruptLeavesNoOutputAndNoChild() throws IOException {
    Child.Result result =
        shell(
            """
        set -m
        # A test run that was started in the background inherits an ignored SIGINT.
        env --default-signal=INT squats cosim examples/spikes.toml --frames 5000000 -o out/deep &
        until child=$(pgrep -P $! '^sim-'); do kill -0 $! || exit; sleep 0.1; done
        kill -INT $!
        wait $!
        echo "status $?"
        kill -0 "$child" 2>/dev/null || echo "child gone"
        """);
    assertThat(result.output())
        .contains("status 130", "child gone")
        .doesNotContain("error", "Exception");
    assertThat(home.resolve("out")).doesNotExist();
    assertThat(dir.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void aFullDiskOrAClosedPipeLeavesNothingHalfWritten() throws IOException {
    Child.Result full =
        shell(
            "echo earlier > kept.csv; ulimit -f 64; squats codebook examples/spikes.toml -o kept.csv");
    assertThat(full.status()).isEqualTo(2);
    assertThat(full.output()).contains("kept.csv: cannot write");
    assertThat(home.resolve("kept.csv")).hasContent("earlier");
    assertThat(home.toFile().list()).noneMatch(name -> name.startsWith(".squats"));
    assertThat(shell("squats encode examples/spikes.toml examples/spikes.wav > /dev/full").output())
        .contains("standard output: cannot write: No space left");
    assertThat(
            shell("squats codebook examples/spikes.toml | head -1; echo ${PIPESTATUS[0]}").output())
        .isEqualTo("sensor,index,code,codeword\n141\n");
    assertThat(dir.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void aFrameOfAMillionRegistersFitsASmallHeapOrIsToldTheLimit() throws IOException {
    Files.writeString(
        home.resolve("long.toml"), Designs.toml("kind=hashed samples=1048576 events=1"));
    Files.writeString(home.resolve("long.txt"), "1\n".repeat(1 << 20));
    String decode =
        "SQUATS_JAVA_OPTS=-Xmx%dm squats decode long.toml long.hex --strict -o long.csv; ";
    assertThat(
            shell(
                    "squats encode long.toml long.txt -o long.hex; "
                        + decode.formatted(32)
                        + decode.formatted(256)
                        + "wc -l <long.csv")
                .output())
        .contains("which is the limit for Java's heap", "1 unique", "1048577")
        .doesNotContain("out of memory");
  }

  @Test
  void progressShowsOnATerminalOnly() throws IOException {
    String evaluate = "squats evaluate examples/spikes.toml --frames 300000";
    assertThat(shell("TERM=xterm script -qec '" + evaluate + "' /dev/null").output())
        .contains("\revaluating [");
    assertThat(
            shell(
                    "TERM=xterm script -qec 'squats plan --from examples/spikes.wav --seconds 2 -o d.toml' /dev/null")
                .output())
        .contains("\rchecking by Monte Carlo [");
    assertThat(shell("TERM=xterm " + evaluate).output())
        .contains("statuses")
        .doesNotContain("evaluating");
  }
}
