package squats.model.family;

import java.util.List;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.Intake;
import squats.model.design.Key;
import squats.model.design.Network;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Stage;

/** What lanes, channels and the control port do not go with. */
final class IntakeRules {
  private IntakeRules() {}

  static void check(Settings settings) {
    Intake intake = Intake.of(settings);
    if (!intake.parallel() && settings.has(Key.LANE_DEPTH)) {
      throw settings.refuse(Key.LANE_DEPTH, "is read only with adc.lanes; remove it");
    }
    if (intake.equals(Intake.SINGLE)) {
      return;
    }
    Key key = intake.parallel() ? Key.LANES : intake.multiplexed() ? Key.CHANNELS : Key.CONTROL;
    refuse(
        settings,
        Network.of(settings).distributed(),
        key,
        Key.SENSORS,
        "it is for a single core; give each converter a core of its own");
    refuse(
        settings,
        intake.parallel() && intake.multiplexed(),
        key,
        Key.CHANNELS,
        "a beat has either several samples of one channel or one of many; give each channel a core of its own");
    refuse(
        settings,
        intake.sequenced() && settings.count(Key.GROUPS, 1, Integer.MAX_VALUE, 1) > 1,
        key,
        Key.GROUPS,
        "it ends only whole frames; use shorter frames in place of groups");
    Key levels =
        intake.controlled() ? Key.CONTROL : intake.zerosVary() ? Key.BASELINE : Key.THRESHOLD;
    refuse(
        settings,
        intake.levelsVary() && settings.flag(Key.THRESHOLD_PORT),
        levels,
        Key.THRESHOLD_PORT,
        "both would set the threshold; remove either");
    refuse(
        settings,
        intake.levelsVary() && settings.has(Key.REFERENCES),
        levels,
        Key.REFERENCES,
        "its levels count even steps; use adc.range");
    if (intake.parallel()) {
      refuse(
          settings,
          Pulses.of(settings).peaks() && settings.flag(Key.FRAME_SYNC),
          key,
          Key.FRAME_SYNC,
          "with pulse.keep = \"peak\" a pulse could stay open between frames; remove either");
      if (Framing.samples(settings) % intake.lanes() != 0) {
        throw settings.wrong(Key.SAMPLES, "a multiple of adc.lanes, which is " + intake.lanes());
      }
    }
  }

  /** For a design that the other rules allow. */
  static void check(Design design, List<Stage> stages) {
    Settings settings = design.settings();
    for (Stage stage : stages) {
      if (design.intake().sequenced() && stage.sort() == Stage.Sort.ONE_STREAM) {
        throw settings.refuse(
            design.intake().parallel() ? Key.LANES : Key.CHANNELS,
            "does not go with the stage "
                + stage.name()
                + ", which follows one stream of samples; remove either");
      }
    }
    if (design.intake().parallel()) {
      Kinds.laneQueue(design);
    }
  }

  private static void refuse(Settings settings, boolean clash, Key key, Key other, String why) {
    if (clash) {
      throw settings.refuse(key, "does not go with " + other.path() + ", since " + why);
    }
  }
}
