package squats.hardware.prove;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Child;
import squats.hardware.tools.Tool;
import squats.hardware.tools.Yosys;
import squats.io.safe.Scratch;

/**
 * Runs a proof: the base case, the induction step, and the covers that show that its assumptions
 * leave room.
 */
public record Prover(RtlFiles rtl, Duration limit) {
  private static final int COVER_DEPTH = 24;
  private static final String WAVEFORM = "trace.vcd";
  private static final Pattern FAILED =
      Pattern.compile("(?:Assert failed in \\S+:|Unreached cover statement at) (\\w+)");
  private static final Pattern REACHED = Pattern.compile("Reached cover statement at (\\w+)");

  /** How far a proof got. */
  public enum Reach {
    /** It holds in every reachable state. */
    PROVED,
    /** A run from reset breaks a property. */
    FAILED,
    /** It holds for the first steps after reset, but the induction fails. */
    BOUNDED_ONLY,
    /** It holds, but a cover cannot be reached, so it may hold for want of behaviour. */
    VACUOUS
  }

  /** The names are those of the broken properties, or of the covers that were reached. */
  public record Result(
      Proof proof, Reach outcome, int properties, List<String> names, Optional<String> waveform) {
    /** One line for people. */
    public String sentence() {
      String list = String.join(", ", names);
      return proof.subject()
          + ": "
          + switch (outcome) {
            case PROVED ->
                properties
                    + " properties proved by induction, for all time; "
                    + names.size()
                    + " covers reached";
            case FAILED -> "FAILED from reset: " + list;
            case BOUNDED_ONLY ->
                "NOT PROVED: it holds for "
                    + proof.depth()
                    + " steps from reset, but the induction fails at "
                    + list;
            case VACUOUS -> "NOT PROVED: no run reaches the cover " + list;
          };
    }
  }

  public Result prove(Proof proof) {
    Tool.Z3.require();
    try (Scratch work = Scratch.create()) {
      proof.files().forEach(work::write);
      List<String> sources = rtl.copyTo(work);
      Yosys.run(work, limit, proof.script(sources, false));
      int properties =
          (int)
              work.read(proof.module() + ".smt2")
                  .lines()
                  .filter(line -> line.startsWith("; yosys-smt2-assert"))
                  .count();
      for (Reach failure : List.of(Reach.FAILED, Reach.BOUNDED_ONLY)) {
        Child.Result result =
            failure == Reach.FAILED
                ? solve(work, proof, proof.depth(), "--presat")
                : solve(work, proof, proof.depth(), "-i");
        if (result.status() != 0) {
          return new Result(
              proof, failure, properties, names(FAILED, result), Optional.of(work.read(WAVEFORM)));
        }
      }
      Set<String> reached = new TreeSet<>();
      for (boolean anyStart : new boolean[] {false, true}) {
        Yosys.run(work, limit, proof.script(sources, anyStart));
        Child.Result result = solve(work, proof, COVER_DEPTH, "-c");
        if (result.status() != 0) {
          return new Result(
              proof, Reach.VACUOUS, properties, names(FAILED, result), Optional.empty());
        }
        reached.addAll(names(REACHED, result));
      }
      return new Result(proof, Reach.PROVED, properties, List.copyOf(reached), Optional.empty());
    }
  }

  private Child.Result solve(Scratch work, Proof proof, int steps, String mode) {
    Child.Result result =
        Tool.SMTBMC.attempt(
            work.directory(),
            limit,
            Stream.concat(
                    proof.solver().stream(),
                    Stream.of(
                        "--noprogress",
                        "-t",
                        Integer.toString(steps),
                        mode,
                        "--dump-vcd",
                        WAVEFORM,
                        proof.module() + ".smt2"))
                .toList());
    if (result.status() == 0
        ? !result.output().contains("Status: PASSED")
        : names(FAILED, result).isEmpty()) {
      throw result.failure(Tool.SMTBMC.command());
    }
    return result;
  }

  private static List<String> names(Pattern pattern, Child.Result result) {
    return pattern
        .matcher(result.output())
        .results()
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }
}
