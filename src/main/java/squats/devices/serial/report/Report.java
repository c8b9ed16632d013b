package squats.devices.serial.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import squats.analysis.trials.Errors;
import squats.analysis.trials.PulseCounts;
import squats.analysis.trials.Rails;
import squats.devices.base.Provenance;
import squats.devices.serial.core.Estimate;
import squats.hardware.cost.Target;
import squats.io.recording.Column;
import squats.io.recording.Signal;
import squats.io.template.Templates;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.encode.Model;
import squats.model.family.EventList;
import squats.model.link.Outages;
import squats.model.stage.Stages;
import squats.util.Names;

/** The HTML page of a run: one file that needs nothing else, of bounded size. */
public record Report(
    Model model,
    Signal signal,
    RunSummary summary,
    Traces traces,
    FrameLog frames,
    RegisterHistory filling,
    ChannelMap channelMap) {
  /** The page, with the run's warnings under its verdict. */
  public String render(
      Provenance provenance, List<String> warnings, Function<Target, Estimate> estimates) {
    Design design = model.design();
    Errors errors = summary.errors();
    Map<String, Object> page = new HashMap<>();
    page.put("design", design);
    page.put("signal", signal.name());
    page.put("extent", extent());
    page.put("findings", ReportFigures.findings(summary, frames));
    page.put("notes", notes(warnings));
    page.put("resolution", resolution());
    page.put("map", channelMap);
    page.put("samples", Names.format("%,d", traces.samples()));
    page.put("busiest", frames.busiest());
    page.put("troubled", Names.count(frames.troubled(), "frame"));
    page.put(
        "listed",
        frames.listed().stream()
            .map(
                f ->
                    List.of(f.number(), Names.of(f.status()), f.events(), f.missed(), f.invented()))
            .toList());
    page.put("allListed", frames.troubled() == frames.listed().size());
    page.put("steps", filling.steps());
    page.put("filledFrame", filling.frame());
    page.put("filledEvents", filling.events());
    page.put(
        "loads",
        design.countsEvents()
            ? ReportFigures.loads(frames.loads(), design.frame().events())
            : ReportFigures.loads(frames.loads()));
    page.put(
        "overK",
        Names.count(
            frames.loads().tailMap(design.frame().events(), false).values().stream()
                .mapToLong(Long::longValue)
                .sum(),
            "frame"));
    page.put("pulses", summary.pulses().map(counts -> counts.sentence(design.pulses())).orElse(""));
    page.put("areas", summary.spectrum().areas());
    page.put("flags", summary.spectrum().shares().orElse(""));
    page.put("alternative", EventList.of(design).keys());
    page.put("holdsK", design.countsEvents());
    page.put(
        "heights",
        ReportFigures.heights(
            summary.pulses().map(PulseCounts::heights).orElse(List.of()), design.adc().step()));
    page.put("bits", ReportFigures.bits(summary.bits(), errors.samples()));
    page.put(
        "sent",
        Names.count(summary.bits().registers(), "bit")
            + " in "
            + Names.count(summary.registers(), "register"));
    page.put("framed", design.rtl().outputBits() > 0);
    page.put(
        "errors",
        List.of(
            error("At the events", errors.eventRms()),
            error(
                Stages.of(design).changeCodes() ? "Between the events" : "Below the threshold",
                errors.quietRms()),
            error("All samples", errors.totalRms()),
            error("All, without clipping", errors.inRangeRms())));
    page.put("leftOut", summary.leftOut());
    page.put("clipped", Names.count(errors.clipped(), "sample"));
    page.put("costs", ReportFigures.costs(estimates));
    page.put("settings", settings());
    page.put(
        "tools",
        String.join(
            ", ",
            provenance.version(),
            summary.verdict().simulator(),
            "Java " + Runtime.version()));
    page.put("cosim", summary.verdict().sentence());
    page.put("command", provenance.command());
    page.put(
        "data",
        PlotData.of(
            model,
            signal.columns().stream().map(Column::name).toList(),
            summary.rate(),
            traces,
            frames));
    page.put("style", new Templates.Markup(Templates.resource("templates/report/report.css")));
    page.put("script", new Templates.Markup(Templates.resource("templates/report/report.js")));
    return Templates.render("report/report.html", page);
  }

  private String extent() {
    int columns = model.design().columns();
    return (columns == 1
            ? ""
            : columns + (model.sensors() > 1 ? " sensors" : " channels") + ", each ")
        + Names.count(traces.samples(), "sample")
        + " in "
        + Names.count(summary.statuses().frames(), "frame")
        + summary.duration();
  }

  private List<String> notes(List<String> warnings) {
    List<String> notes = new ArrayList<>(warnings);
    Outages.cutOffSentence(summary.cutOff())
        .ifPresent(text -> notes.add(StringUtils.capitalize(text) + "."));
    if (model.design().pulses().any()) {
      notes.add(
          "Events are what the pulse stages keep. The error is against the whole input, so it includes the drift and the pulses' shapes that they leave out.");
    }
    if (model.design().pulses().tracking() > 0) {
      notes.add(
          "The drift is not sent, so the plot draws each event at its height over one fixed baseline, and not on the input's line.");
    }
    summary
        .converter()
        .ifPresent(
            figures ->
                notes.add(
                    Names.format(
                        "The comparators had offsets of %s and noise of %s: %s. Events on this page are what they gave.",
                        Names.number(figures.comparators().offset()),
                        Names.number(figures.comparators().noise()),
                        String.join(
                            ". ",
                            figures.lines().values().stream()
                                .map(StringUtils::capitalize)
                                .toList()))));
    if (summary.linkErrors().noise().any()) {
      notes.add("On the link to the decoder, " + summary.linkErrors().sentence() + ".");
    }
    if (!summary.rails().isEmpty()) {
      notes.add("The recording itself is saturated: " + Rails.describe(summary.rails()) + ".");
    }
    if (summary.errors().clipped() > 0) {
      notes.add(
          "The converter clipped "
              + Names.count(summary.errors().clipped(), "sample")
              + " to the ends of its range.");
    }
    return notes;
  }

  private String resolution() {
    String shown =
        traces.overview().size() < model.design().columns()
            ? "These are the first " + traces.overview().size() + " channels. "
            : "";
    if (traces.span() == 1) {
      return shown + "The page holds every sample.";
    }
    return shown
        + Names.format(
            "The page holds the lowest and highest value of every %,d sample(s), and every sample in the %s underlined in green.",
            traces.span(),
            Names.count(traces.windows().size() / traces.overview().size(), "window"));
  }

  private List<String> error(String name, double rms) {
    return List.of(name, Names.about(rms, 3), Names.about(rms / model.design().adc().step(), 3));
  }

  private Map<String, String> settings() {
    Design design = model.design();
    Framing frame = design.frame();
    Adc adc = design.converter(0);
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(
        "Frame",
        Names.format(
            "%s, %soverflow %s",
            Names.count(design.instants(), "sample")
                + (frame.groups() > 1 ? " in " + frame.groups() + " groups" : ""),
            design.countsEvents() ? Names.format("k = %,d, ", frame.events()) : "",
            Names.of(frame.overflow())));
    rows.put(
        "Converter",
        Names.format(
                "%,d codes from %s to %s, %s %s, baseline %s, threshold %s",
                adc.levels() + 1,
                Names.number(adc.low()),
                Names.number(adc.high()),
                adc.ladder().isPresent() ? "uneven, mean step" : "step",
                Names.about(adc.step(), 6),
                Names.number(adc.baseline()),
                Names.number(adc.threshold()))
            + (design.intake().multiplexed() ? " for channel 0" : ""));
    rows.put(
        "Codebook",
        Names.format(
            "%s, %s, fingerprint %s",
            design.codebook().kind(),
            Names.count(model.bits(), "bit")
                + (design.levelGroups() > 1
                    ? " in " + design.levelGroups() + " groups of levels"
                    : ""),
            model.fingerprint()));
    rows.put(
        "Signal",
        signal.format()
            + ": "
            + signal.columns().stream().map(Column::toString).collect(Collectors.joining(", ")));
    return rows;
  }
}
