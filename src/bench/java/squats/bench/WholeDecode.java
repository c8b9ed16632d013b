package squats.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import squats.api.Commands;
import squats.devices.array.HitSource;
import squats.io.dump.DumpWriter;
import squats.io.dump.FrameSource;
import squats.io.safe.Input;
import squats.io.safe.Scratch;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;
import squats.util.SplitMix64;

/**
 * The time of a whole {@code decode} command in a warm Java, from a dump to a file, beside the
 * release 0.2.0. That is built from the repository's history. The property {@code squats.hits}
 * names a hit list of 256 x 256 pixels with its times in nanoseconds; the default is clusters of
 * one to three hits.
 */
@State(Scope.Thread)
public class WholeDecode {
  private static final String RELEASE = "56533c7";
  private static final int COPIES = 10;
  private static final int CLOCKS = 1_000_000;
  private static final int REGISTERS = 500_000;

  /** An array's hits, or the registers of the paper's stored codebook. */
  @Param({"array", "stored"})
  public String design;

  private final Scratch work = Scratch.create();
  private Path file;
  private ClassLoader release;

  @Setup
  public void prepare() throws IOException, ReflectiveOperationException {
    Path checkout = Path.of("target", "release-" + RELEASE).toAbsolutePath();
    if (!Files.exists(checkout.resolve("scripts/squats"))) {
      Programs.run(Path.of("."), "git", "clone", "-q", ".", checkout);
      Programs.run(checkout, "git", "checkout", "-q", RELEASE);
    }
    Programs.run(checkout, checkout.resolve("scripts/squats"), "--version");
    release =
        new URLClassLoader(
            new URL[] {checkout.resolve("target/squats.jar").toUri().toURL()},
            ClassLoader.getPlatformClassLoader());
    String pairs = design.equals("array") ? "columns=256 rows=256 events=4" : Designs.PAPER_FINE;
    file = Designs.file(work.directory(), pairs);
    RegisterStream stream = design.equals("array") ? Designs.array(pairs) : Designs.model(pairs);
    try (Sink sink = Sink.to(work.resolve("dump.hex"), "dump");
        DumpWriter dump = new DumpWriter(stream, sink)) {
      if (stream instanceof ArrayModel array) {
        hits(array, dump);
      } else {
        Benchmarks.registers((Model) stream, REGISTERS).forEach(dump);
      }
      dump.finish(dump.registers() * stream.instants());
    }
    decode(release, "old.csv");
    decode(getClass().getClassLoader(), "new.csv");
    if (Files.mismatch(work.resolve("old.csv"), work.resolve("new.csv")) >= 0) {
      throw new IllegalStateException("the two find other events");
    }
  }

  @TearDown
  public void remove() {
    work.close();
  }

  @Benchmark
  public void baselineRelease() throws ReflectiveOperationException {
    decode(release, "events.csv");
  }

  @Benchmark
  public void command() throws ReflectiveOperationException {
    decode(getClass().getClassLoader(), design.equals("array") ? "events.npy" : "events.csv");
  }

  private void hits(ArrayModel array, DumpWriter dump) {
    String list = System.getProperty("squats.hits");
    if (list == null) {
      SplitMix64 random = new SplitMix64(1);
      for (long n = 0; n < CLOCKS; n++) {
        dump.accept(
            Register.at(
                700 * n,
                array.encode(HitSource.CLUSTERED.draw(array, 1 + random.below(3), 4, random))));
      }
      return;
    }
    Cli.run("encode", file, list, "--clock", 25, "-o", work.resolve("once.hex")).ok();
    for (long copy = 0; copy < COPIES; copy++) {
      try (Input input = Input.of(work.resolve("once.hex"));
          FrameSource once = FrameSource.open(input, array)) {
        for (List<Register> clock = once.next(); !clock.isEmpty(); clock = once.next()) {
          dump.accept(clock.get(0).withTime(clock.get(0).time() + (copy << 30)));
        }
      }
    }
  }

  private void decode(ClassLoader version, String events) throws ReflectiveOperationException {
    Thread.currentThread().setContextClassLoader(version);
    String[] arguments = {
      "decode",
      file.toString(),
      work.resolve("dump.hex").toString(),
      "-o",
      work.resolve(events).toString()
    };
    OutputStream quiet = OutputStream.nullOutputStream();
    Object status =
        version
            .loadClass(Commands.class.getName())
            .getMethod(
                "run", InputStream.class, OutputStream.class, OutputStream.class, String[].class)
            .invoke(null, InputStream.nullInputStream(), quiet, quiet, arguments);
    if (!status.equals(0)) {
      throw new IllegalStateException("decode ended with " + status);
    }
  }
}
