package squats.job;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.devices.Devices;
import squats.devices.base.Planned;
import squats.hardware.cost.Target;
import squats.io.recording.Signal;
import squats.model.design.Design;
import squats.model.family.Kinds;
import squats.planner.FifoSizing;
import squats.planner.Goal;
import squats.planner.NotSparse;
import squats.planner.Plan;
import squats.planner.Planner;
import squats.planner.QueueSizing;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Progress;
import squats.util.Table;

/** Chooses a design for a sampled signal, and explains the choice. */
public final class Planning {
  private Planning() {}

  /** For the sizes that the goal fixes. */
  public static Planned fromNumbers(Goal goal, Progress progress) {
    return of(Planner.fromNumbers(goal, progress), goal);
  }

  /** For a recording. With a link's rate, in bits for each sample, it also sizes a FIFO. */
  public static Planned fromSignal(
      Goal goal, Signal signal, OptionalDouble linkRate, Progress progress) {
    try {
      Plan chosen = Planner.fromSignal(goal, signal, progress);
      Plan plan =
          chosen.design().intake().parallel() ? QueueSizing.sized(chosen, goal, signal) : chosen;
      return of(
          linkRate.isPresent()
              ? FifoSizing.sized(plan, goal, signal, linkRate.getAsDouble())
              : plan,
          goal);
    } catch (NotSparse e) {
      return new Planned(Optional.empty(), notSparse(e));
    }
  }

  /** One row for each kind on a recording, and no design. */
  public static Outcome compare(Goal goal, Signal signal, Progress progress) {
    try {
      List<Plan.TradeOff> rows = Planner.compare(goal, signal, progress);
      Table table = new Table().row("kind", "bits/sample", area(goal.target()), "block RAMs");
      rows.forEach(
          row ->
              table.row(
                  row.design().codebook().kind(),
                  Names.format("%.3g", row.bitsPerSample()),
                  Names.format("%,.0f", row.resources().logic()),
                  row.resources().blockRams()));
      Iterator<String> purposes =
          Stream.concat(
                  Stream.of("what it is for"),
                  rows.stream().map(row -> Kinds.of(row.design()).purpose()))
              .iterator();
      String text =
          table
              .toString()
              .lines()
              .map(line -> line + "  " + purposes.next())
              .collect(Collectors.joining("\n"));
      return new Outcome(
          true,
          text
              + "\n\nEach is the best of its kind on this signal, and plan --kind KIND writes it. Areas are estimated.",
          new Json().put("sparse", true).put("trade_offs", json(rows)));
    } catch (NotSparse e) {
      return notSparse(e);
    }
  }

  private static Outcome notSparse(NotSparse e) {
    return new Outcome(
        false,
        "This signal is not sparse, so no design was written. " + e.getMessage(),
        new Json().put("sparse", false).put("reason", String.valueOf(e.getMessage())));
  }

  private static String area(Target target) {
    return target == Target.ASIC ? "um2" : Names.of(target) + " LUTs";
  }

  private static Planned of(Plan plan, Goal goal) {
    Optional<Outcome> nodes = Devices.serial(plan.design()).chips(goal.target());
    Json json = json(plan);
    nodes.ifPresent(sheet -> json.put("chips", sheet.json()));
    String text =
        Stream.of(
                plan.findings(),
                List.of(table(plan, goal.target())),
                nodes
                    .map(
                        sheet ->
                            "\nAreas above are those of the largest node.\n\n"
                                + sheet.text()
                                + "\n")
                    .stream()
                    .toList(),
                plan.evidence(),
                plan.shortfalls())
            .flatMap(List::stream)
            .collect(Collectors.joining("\n"));
    return new Planned(
        Optional.of(plan.toml()), new Outcome(plan.shortfalls().isEmpty(), text, json));
  }

  private static String table(Plan plan, Target target) {
    Table table =
        new Table()
            .row(
                "",
                "T",
                "k",
                "b",
                "codebook",
                "bits/sample",
                "frame error",
                area(target),
                "block RAMs");
    for (Plan.TradeOff row : plan.tradeOffs()) {
      Design design = row.design();
      table.row(
          row.equals(plan.tradeOffs().get(0)) ? "chosen" : "",
          design.instants(),
          design.countsEvents() ? design.frame().events() : "",
          design.codebook().bits(),
          design.codebook().kind()
              + (design.rtl().correctFlips() > 0
                  ? ", corrects " + design.rtl().correctFlips()
                  : ""),
          Names.format("%.3g", row.bitsPerSample()),
          row.frameError() == 0 ? "0" : Names.format("%.1e", row.frameError()),
          Names.format("%,.0f", row.resources().logic()),
          row.resources().blockRams());
    }
    return "\n"
        + table
        + "\n\nA frame has T samples, and a register of b bits holds up to k events. The table has the best design\nof each family of codebooks. Areas are estimated. Error rates are calculated, and only the chosen\nrow was also tried.";
  }

  private static List<Json> json(List<Plan.TradeOff> rows) {
    return rows.stream()
        .map(
            row ->
                new Json()
                    .put("samples", row.design().instants())
                    .put("events", row.design().frame().events())
                    .put("bits", row.design().codebook().bits())
                    .put("kind", row.design().codebook().kind())
                    .put("correct_flips", row.design().rtl().correctFlips())
                    .put("bits_on_the_link", Devices.serial(row.design()).bitsOnTheLink())
                    .put("bits_per_sample", row.bitsPerSample())
                    .put("frame_error", row.frameError())
                    .put("logic", row.resources().logic())
                    .put("block_rams", row.resources().blockRams()))
        .toList();
  }

  private static Json json(Plan plan) {
    List<Json> rows = json(plan.tradeOffs());
    return new Json()
        .put("sparse", true)
        .put("chosen", rows.get(0))
        .put("frame_error_measured", plan.measured())
        .put("fifo_depth", plan.design().rtl().fifoDepth())
        .put("trade_offs", rows)
        .put("findings", plan.findings())
        .put("evidence", plan.evidence())
        .put("shortfalls", plan.shortfalls());
  }
}
