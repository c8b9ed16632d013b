package squats.hardware.prove;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.error.ToolException;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Tool;
import squats.hardware.tools.Yosys;
import squats.io.safe.Scratch;

/**
 * Runs a proof: the base case, the induction step, and the covers that show that its assumptions
 * leave room.
 */
public record Prover(RtlFiles rtl, Duration limit) {
  private static final int COVER_DEPTH = 24;

  /** When an induction fails, a run from reset says more, so one is sought up to this length. */
  private static final int SEARCH_DEPTH = 12;

  private static final Pattern NO_MODULE =
      Pattern.compile("Module `\\\\(\\w+)' referenced .* is not part of the design");
  private static final String WAVEFORM = "trace.vcd";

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
      proof.files().list().forEach(part -> work.write(part.file(), part.text()));
      List<String> sources = rtl.copyTo(work);
      elaborate(work, proof, sources);
      int properties = count(work, proof, "assert");
      List<String> early = solve(work, proof, proof.depth(), "--presat").broken();
      if (!early.isEmpty()) {
        return failure(work, proof, Reach.FAILED, early);
      }
      List<String> unproved = solve(work, proof, proof.depth(), "-i").broken();
      if (!unproved.isEmpty()) {
        Result bounded = failure(work, proof, Reach.BOUNDED_ONLY, unproved);
        List<String> late = solve(work, proof, SEARCH_DEPTH, "--presat").broken();
        return late.isEmpty() ? bounded : failure(work, proof, Reach.FAILED, late);
      }
      Set<String> reached = new TreeSet<>();
      for (boolean anyStart : new boolean[] {false, true}) {
        Yosys.run(work, limit, proof.script(sources, "", anyStart).text());
        SolverLog log = solve(work, proof, COVER_DEPTH, "-c");
        if (!log.broken().isEmpty()) {
          return new Result(proof, Reach.VACUOUS, properties, log.broken(), Optional.empty());
        }
        reached.addAll(log.reached(count(work, proof, "cover")));
      }
      return new Result(proof, Reach.PROVED, properties, List.copyOf(reached), Optional.empty());
    }
  }

  private void elaborate(Scratch work, Proof proof, List<String> sources) {
    try {
      Yosys.run(work, limit, proof.script(sources, "", false).text());
    } catch (ToolException e) {
      Matcher missing = NO_MODULE.matcher(String.valueOf(e.getMessage()));
      if (missing.find()) {
        throw new InputException(
            rtl.directory().toString(),
            "has no module "
                + missing.group(1)
                + ", which a proof is about; if an earlier release wrote this folder, run squats generate again");
      }
      throw e;
    }
  }

  /** With the waveform of the solver's last run. */
  private static Result failure(Scratch work, Proof proof, Reach outcome, List<String> names) {
    return new Result(
        proof,
        outcome,
        count(work, proof, "assert"),
        names,
        Optional.of(Tool.SMTBMC.written(work, WAVEFORM)));
  }

  private static int count(Scratch work, Proof proof, String kind) {
    return SolverLog.count(Tool.YOSYS.written(work, proof.stem() + ".smt2"), kind);
  }

  private SolverLog solve(Scratch work, Proof proof, int steps, String mode) {
    return new SolverLog(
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
                        proof.stem() + ".smt2"))
                .toList()));
  }
}
