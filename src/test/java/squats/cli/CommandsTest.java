package squats.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;
import squats.model.decode.Decoders;
import squats.testing.Cli;
import squats.testing.Designs;

class CommandsTest {
  @TempDir Path dir;

  @Test
  void everyCommandHasHelpWithAnExample() {
    for (Class<?> command : Main.class.getAnnotation(Command.class).subcommands()) {
      String name = command.getAnnotation(Command.class).name();
      assertThat(Cli.run(name, "--help").ok().out())
          .contains("Usage: squats " + name, "Example:\n  squats " + name);
    }
  }

  @Test
  void badUsageIsExitTwo() throws IOException {
    Cli.run().refused("Usage:");
    Cli.run("decod").refused("decode");
    Cli.run("decode", Designs.file(dir, ""), "-", "--decoder", "best")
        .refused("--decoder: \"best\" is no decoder", "choose one of ml, coma");
    Cli.run("codebook", dir.resolve("none.toml")).refused("none.toml: cannot read: no such file");
  }

  @Test
  @Tag("slow")
  void runDecodesTheRtlsOwnDump() throws IOException {
    Path signal = Files.copy(Path.of("examples/spikes.wav"), dir.resolve("my <b> spikes.wav"));
    Path out = dir.resolve("an output");
    JsonObject summary =
        Cli.run("run", "examples/spikes-rom.toml", signal, "-o", out, "--json", "--strict")
            .ok()
            .json();
    assertThat(summary.get("recovered_events").getAsLong())
        .isGreaterThan(100)
        .isEqualTo(summary.get("events").getAsLong());
    assertThat(summary.get("false_events").getAsLong()).isZero();
    assertThat(out.resolve("registers.hex"))
        .hasContent(Cli.run("encode", "examples/spikes-rom.toml", signal).ok().out());
    assertThat(out.resolve("events.csv"))
        .hasContent(
            Cli.run("decode", "examples/spikes-rom.toml", out.resolve("registers.hex")).ok().out());
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("my &lt;b&gt; spikes.wav")
        .doesNotContain("<b> spikes");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "rtl", "registers.hex", "events.csv", "report.html", ".squats-files");
  }

  @Test
  void aBadSampleLeavesNothingBehind() throws IOException {
    Path design = Designs.file(dir, "");
    String signal = "1\n".repeat(50_000) + "NaN\n1\n";
    Cli.pipe(signal, "run", design, "-", "-o", dir.resolve("new/out")).refused(":50001:");
    Path kept = Files.writeString(dir.resolve("kept.hex"), "earlier");
    Cli.pipe(signal, "encode", design, "-", "-o", kept).refused(":50001:");
    assertThat(kept).hasContent("earlier");
    assertThat(dir.toFile().list()).hasSize(2);
  }

  @Test
  void whatIsPassedOverIsSaid() throws IOException {
    assertThat(Cli.pipe("1\n2\n3\noops\n", "encode", Designs.file(dir, ""), "-").ok().err())
        .contains("passed over a trailer from line 4: \"oops\"");
  }

  @Test
  void aFileInSharedMemoryIsReplacedLikeAnyOther() throws IOException {
    Path file =
        Files.writeString(
            Files.createTempFile(
                Files.isWritable(Path.of("/dev/shm")) ? Path.of("/dev/shm") : dir,
                "squats",
                ".csv"),
            "earlier");
    try {
      Cli.run("codebook", Designs.file(dir, ""), "-o", file).ok();
      assertThat(Files.readString(file)).startsWith("sensor,");
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path design = Designs.file(dir, "");
    Cli.run("codebook", design, "-o", design).refused("is an input");
  }

  @Test
  void generateLeavesOthersFilesAlone() throws IOException {
    Path design = Designs.file(dir, "");
    Path mine = Files.writeString(dir.resolve("dut.v"), "// mine");
    Cli.run("generate", design, "-o", dir).refused("dut.v: was not written by squats");
    assertThat(dir.toFile().list()).hasSize(2);
    Files.delete(mine);
    Cli.run("generate", design, "-o", dir).ok();
    Cli.run("generate", Designs.file(dir, "events=3"), "-o", dir).ok();
    Files.writeString(mine, "// edited");
    Cli.run("generate", design, "-o", dir).refused("was changed after squats wrote it");
    assertThat(mine).hasContent("// edited");
  }

  @Test
  void aRangeThatShiftsWholeCodesDrawsAWarning() throws IOException {
    assertThat(
            Cli.pipe(
                    "0\n700\n",
                    "encode",
                    Designs.file(dir, "adc.bits=10 range=[0,1023] codebook.bits=80"),
                    "-")
                .ok()
                .err())
        .contains("range = [0, 1024]");
    assertThat(
            Cli.pipe(
                    "0\n700\n",
                    "encode",
                    Designs.file(dir, "adc.bits=10 range=[0,1024] codebook.bits=80"),
                    "-")
                .ok()
                .err())
        .doesNotContain("warning");
  }

  @Test
  void theHelpExplainsEveryDecoder() {
    for (String command : List.of("decode", "run", "evaluate")) {
      String help = Cli.run(command, "--help").ok().out().replaceAll("\\s+", " ");
      Decoders.FOR_OR.forEach(
          decoder -> assertThat(help).contains(decoder.name() + " " + decoder.summary()));
    }
  }
}
