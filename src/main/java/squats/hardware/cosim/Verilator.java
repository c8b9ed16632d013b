package squats.hardware.cosim;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.SystemUtils;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.BuildCache;
import squats.hardware.tools.Child;
import squats.hardware.tools.Tool;
import squats.io.safe.Scratch;
import squats.io.template.Templates;
import squats.util.Digest;

/**
 * Builds the C++ testbench with Verilator 4 or 5. The compiler is called directly: Verilator's
 * makefiles fail on paths with blanks, and would compile its run-time library again for every
 * design.
 */
public final class Verilator implements Simulator {
  private static final Duration BUILD_LIMIT = Duration.ofMinutes(20);

  /** Only flags that versions 4 and 5 share. */
  public static final List<String> VERILATE =
      List.of(
          "--cc",
          "--prefix",
          "Vharness",
          "--top-module",
          Harness.MODULE,
          "--Mdir",
          "obj",
          "-O3",
          "--x-assign",
          "unique",
          "--x-initial",
          "unique",
          "-Wno-fatal");

  private static final List<String> COMPILE =
      List.of("-std=gnu++17", "-O2", "-w", "-pthread", "-DVM_COVERAGE=0", "-DVM_SC=0");

  /** Past this much C++, -O2 doubles the time of a build that is already long. */
  private static final long MOST_BYTES_FOR_O2 = 1 << 19;

  /** From so many bytes a clock, an array counts as large. */
  private static final int LARGE_BYTES = 1 << 12;

  private static final int COPIES_WORTH_SHARING = 5;

  /**
   * Verilator copies a module's code for each instance, unless the module is kept whole and its
   * inputs are kept too. With this configuration all sensors share the code of their large parts.
   */
  private static final String SHARED = Templates.resource("verilator-tb/shared.vlt");

  private static final List<String> RUNTIME =
      List.of("verilated.cpp", "verilated_threads.cpp", "verilated_vcd_c.cpp");

  @Override
  public String version() {
    return Tool.VERILATOR.version();
  }

  @Override
  public long clockBudget() {
    return 10_000_000;
  }

  @Override
  public Child start(RtlFiles rtl, Harness harness, long seed, Optional<Waveform> waveform) {
    List<String> arguments = new ArrayList<>(List.of(Long.toUnsignedString(seed)));
    waveform.ifPresent(
        w ->
            arguments.addAll(
                List.of(
                    Long.toString(w.firstClock()),
                    Long.toString(w.lastClock()),
                    w.file().toString())));
    return Child.start(
        build(rtl, harness, Templates.resource("verilator-tb/testbench.cpp"), waveform.isPresent()),
        arguments,
        rtl.directory());
  }

  /**
   * The program made of the RTL and a C++ main. ROM images are read at run time, so they are no
   * part of it.
   */
  public Path build(RtlFiles core, Harness harness, String main, boolean trace) {
    RtlFiles rtl = harness.around(core);
    Digest digest =
        rtl.digest(
            toolchain()
                .add(main)
                .add(SHARED)
                .add(harness.constants() + " " + trace + compactness(harness)));
    return BuildCache.get(
        "sim-" + digest.hex(),
        work -> {
          List<String> verilate = new ArrayList<>(VERILATE);
          if (trace) {
            verilate.add("--trace");
          }
          verilate.addAll(compactness(harness));
          if (Math.max(harness.lanes(), harness.tops().size()) >= COPIES_WORTH_SHARING) {
            work.write("shared.vlt", SHARED);
            verilate.add("shared.vlt");
          }
          verilate.addAll(rtl.copyTo(work));
          Tool.VERILATOR.run(work.directory(), BUILD_LIMIT, verilate);
          work.write("main.cpp", main);
          return link(work, harness, trace);
        });
  }

  /**
   * Keeps loops and wide operations whole, which would else become many megabytes of C++, and keeps
   * wide wires from being computed anew in each turn of a loop.
   */
  private static List<String> compactness(Harness harness) {
    if (!harness.wide()) {
      return List.of();
    }
    return version4()
        ? List.of("--unroll-count", "1")
        : List.of("--unroll-count", "1", "--expand-limit", "1", "-fno-gate");
  }

  private static boolean version4() {
    return Tool.VERILATOR.version().startsWith("verilator 4.");
  }

  private static Path runtime() {
    return BuildCache.get(
        "runtime-" + toolchain().hex() + ".o",
        work -> {
          // Verilator 4 has a threads file too, but only for models built with threads.
          boolean threads = !version4();
          work.write(
              "runtime.cpp",
              includes(RUNTIME.stream().filter(file -> threads || !file.contains("threads"))));
          compile(work, List.of("-O1", "-c", "runtime.cpp"));
          return work.resolve("runtime.o");
        });
  }

  /** Verilator's header, precompiled: reading it would take half the time of a small build. */
  private static Path header() {
    String name = "verilated-" + toolchain().hex() + ".h";
    String text = includes(Stream.of("verilated.h"));
    BuildCache.get(
        name + ".gch",
        work -> {
          work.write("header.h", text);
          compile(work, List.of("-x", "c++-header", "header.h", "-o", "header.gch"));
          return work.resolve("header.gch");
        });
    return BuildCache.get(name, work -> work.write("header.h", text));
  }

  private static String optimization(Scratch work) {
    long bytes =
        generated(work)
            .mapToLong(name -> work.resolve("obj").resolve(name).toFile().length())
            .sum();
    return bytes > MOST_BYTES_FOR_O2 ? "-O1" : "-O2";
  }

  /** A large array's wires run for every hit, and its decoder for a few hundred clocks. */
  private static Optional<String> optimization(Harness harness) {
    if (!harness.wide() || harness.lane().bytes() + harness.beat().bytes() < LARGE_BYTES) {
      return Optional.empty();
    }
    return Optional.of(harness.streams() ? "-O3" : "-Og");
  }

  private static void compile(Scratch work, List<String> arguments) {
    String root =
        Tool.VERILATOR
            .run(work.directory(), BUILD_LIMIT, List.of("--getenv", "VERILATOR_ROOT"))
            .strip();
    List<String> all = new ArrayList<>(COMPILE);
    all.addAll(List.of("-I" + root + "/include", "-I" + root + "/include/vltstd"));
    all.addAll(arguments);
    Tool.CXX.run(work.directory(), BUILD_LIMIT, all);
  }

  private static Digest toolchain() {
    return new Digest()
        .add(Tool.VERILATOR.version())
        .add(Tool.CXX.version())
        .add(System.getProperty("os.arch") + VERILATE + COMPILE);
  }

  private static Stream<String> generated(Scratch work) {
    return FileUtils.listFiles(work.resolve("obj").toFile(), new String[] {"cpp"}, false).stream()
        .map(File::getName)
        .sorted();
  }

  private static String includes(Stream<String> files) {
    return files.map(file -> "#include \"" + file + "\"\n").collect(Collectors.joining());
  }

  /**
   * In a large model, the code that runs only at the start is compiled apart, and not optimized.
   */
  private static Path link(Scratch work, Harness harness, boolean trace) {
    String optimization = optimization(work);
    Map<Boolean, List<String>> runsOnce =
        generated(work)
            .collect(
                Collectors.partitioningBy(
                    name ->
                        !optimization.equals("-O2") && name.matches(".*(Slow|Syms[_0-9]*)\\.cpp")));
    List<String> common = new ArrayList<>();
    harness.constants().forEach((name, value) -> common.add("-D" + name + "=" + value));
    // clang refuses a precompiled header if its source or the optimization has changed.
    if (!Tool.CXX.version().startsWith("clang")) {
      common.addAll(List.of("-include", header().toString()));
    }
    common.addAll(List.of("-DVM_TRACE=" + (trace ? 1 : 0), "-Iobj"));
    List<String> link = new ArrayList<>(common);
    List<String> start = runsOnce.getOrDefault(true, List.of());
    if (!start.isEmpty()) {
      work.write("start.cpp", includes(start.stream()));
      common.addAll(List.of("-O0", "-c", "start.cpp"));
      compile(work, common);
      link.add("start.o");
    }
    work.write(
        "all.cpp",
        includes(
            Stream.concat(
                runsOnce.getOrDefault(false, List.of()).stream(), Stream.of("main.cpp"))));
    link.addAll(
        List.of(
            optimization(harness).orElse(optimization),
            "all.cpp",
            runtime().toString(),
            "-o",
            "sim"));
    // Where g++ builds an atomic's test in, clang calls a library, which macOS does not have.
    if (Tool.CXX.version().startsWith("clang") && SystemUtils.IS_OS_LINUX) {
      link.add("-latomic");
    }
    compile(work, link);
    return work.resolve("sim");
  }
}
