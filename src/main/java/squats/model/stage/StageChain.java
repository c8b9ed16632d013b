package squats.model.stage;

import squats.model.design.Adc;
import squats.model.design.Intake;
import squats.model.design.Pulses;
import squats.model.design.Settings;

/** One sensor's codes on their way through the models of its stages. */
public final class StageChain {
  /** What comes out while the windows fill. */
  public static final int NOTHING_YET = -1;

  private final Stage.Step[] steps;

  /** For each stage, the place of its control, or -1; and the results that are still void. */
  private final int[] controlOf;

  private final int[] filling;
  private final int[] atRest;
  private final long[] one = new long[1];
  private final int zero;
  private final Levels levels;

  /** All stages of the channel that has this converter. */
  public static StageChain of(Settings settings, Adc own) {
    return new StageChain(
        Stages.of(settings, Intake.of(settings).coded(own)),
        own,
        new Levels(own, Pulses.of(settings)));
  }

  /** What its stages compare with; a change holds for later codes. */
  public Levels levels() {
    return levels;
  }

  public StageChain(Stages stages, Adc adc, Levels levels) {
    this.levels = levels;
    steps = stages.all().stream().map(stage -> stage.start(levels)).toArray(Stage.Step[]::new);
    controlOf =
        stages.all().stream()
            .mapToInt(stage -> stage.control().map(stages.controls()::indexOf).orElse(-1))
            .toArray();
    filling = stages.all().stream().mapToInt(Stage::window).toArray();
    atRest = new int[stages.controls().size()];
    zero = adc.zero();
  }

  /** Takes a code with the controls at rest, and gives what is kept of one a window earlier. */
  public long push(int code) {
    return push(code, atRest);
  }

  /** The same with a value for each of {@link Stages#controls}. */
  public long push(int code, int[] controls) {
    one[0] = code;
    return push(one, 1, controls) == 0 ? NOTHING_YET : one[0];
  }

  /** Replaces the first codes of a block with what is kept, and says how many that is. */
  public int push(long[] codes, int count) {
    return push(codes, count, atRest);
  }

  private int push(long[] codes, int count, int[] controls) {
    for (Stage.Step step : steps) {
      step.converted(codes, count);
    }
    int left = count;
    for (int s = 0; s < steps.length; s++) {
      steps[s].push(codes, left, controlOf[s] < 0 ? 0 : controls[controlOf[s]]);
      int early = Math.min(filling[s], left);
      if (early > 0) {
        filling[s] -= early;
        left -= early;
        System.arraycopy(codes, early, codes, 0, left);
      }
    }
    return left;
  }

  /** The code of a signal at rest now, which pads a recording's end. */
  public int resting() {
    int code = zero;
    for (int s = steps.length - 1; s >= 0; s--) {
      code = steps[s].resting(code);
    }
    return code;
  }
}
