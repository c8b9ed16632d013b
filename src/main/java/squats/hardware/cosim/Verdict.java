package squats.hardware.cosim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import squats.util.Json;
import squats.util.Names;

/**
 * How a co-simulation ended.
 *
 * @param clocks the clocks simulated, up to the failure if there was one
 * @param others the inputs on which each further module was compared
 * @param failure where and how the RTL departed from the model or from the handshake rules
 */
public record Verdict(
    String module,
    String simulator,
    long clocks,
    long frames,
    long dropped,
    long beats,
    long resets,
    Coverage coverage,
    Map<String, Long> others,
    Optional<String> failure) {
  /**
   * What a script played.
   *
   * @param wordsAlone the codewords that were read alone in a register
   * @param samples each sensor's, in the part that was recorded
   * @param notes what else a run that passed has shown, or has not
   */
  public record Coverage(
      long wordsAlone, long words, long samples, List<String> notes, List<String> warnings) {}

  Verdict with(Map<String, Long> compared) {
    return new Verdict(
        module, simulator, clocks, frames, dropped, beats, resets, coverage, compared, failure);
  }

  public boolean passed() {
    return failure.isEmpty();
  }

  /** One line for people. */
  public String sentence() {
    if (failure.isPresent()) {
      return "FAILED in " + simulator + ": " + failure.get();
    }
    StringBuilder text =
        new StringBuilder(
            Names.format(
                "RTL equals the model in %s: compared %,d output word(s) in %,d clock(s) with %,d reset(s)",
                simulator, beats, clocks, resets));
    if (coverage.words > 0) {
      text.append(
          Names.format(
              ", and checked %,d of the %,d codewords one by one",
              coverage.wordsAlone, coverage.words));
    }
    if (dropped > 0) {
      text.append(
          Names.format(
              "; a deliberate overload dropped %,d frame(s), each marked as such", dropped));
    }
    others.forEach(
        (name, inputs) ->
            text.append(Names.format("; the %s module on %,d input(s)", name, inputs)));
    return text.toString();
  }

  public Json json() {
    Json json =
        new Json()
            .put("passed", passed())
            .put("simulator", simulator)
            .put("clocks", clocks)
            .put("frames", frames)
            .put("dropped_frames", dropped)
            .put("beats", beats)
            .put("resets", resets)
            .put("codewords_read_alone", coverage.wordsAlone)
            .put("codewords", coverage.words)
            .put("failure", failure);
    others.forEach((name, inputs) -> json.put(name + "_inputs", inputs));
    return json;
  }
}
