package squats.model.stage;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;

/** The stages of a design's front end, in the order in which a code passes them. */
public record Stages(List<Stage> all) {
  private static final List<StageKind> KINDS =
      ServiceLoader.load(StageKind.class, Stages.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparingInt((StageKind kind) -> kind.place))
          .toList();

  /** The model has no controls for the codes that wait in a window. */
  public Stages {
    if (all.stream()
        .dropWhile(stage -> stage.window() == 0)
        .skip(1)
        .anyMatch(stage -> stage.control().isPresent())) {
      throw new IllegalArgumentException("a stage with a control follows one with a window");
    }
    if (all.stream().limit(Math.max(0, all.size() - 1)).anyMatch(stage -> stage.markBits() > 0)) {
      throw new IllegalArgumentException("a stage follows one that marks its codes");
    }
  }

  public static Stages of(Design design) {
    return of(design.settings(), design.adc());
  }

  public static Stages of(Settings settings, Adc adc) {
    return new Stages(KINDS.stream().flatMap(kind -> kind.of(settings, adc).stream()).toList());
  }

  /** The keys of all stages that there are. */
  public static List<Key> keys() {
    return KINDS.stream().flatMap(kind -> kind.keys.stream()).toList();
  }

  /** Those that act on a recording, during which the controls rest. */
  public List<Stage> active() {
    return all.stream().filter(stage -> !stage.passive()).toList();
  }

  /** Whether a recording's codes are changed at all. */
  public boolean changeCodes() {
    return !active().isEmpty();
  }

  public List<Stage.Control> controls() {
    return all.stream().flatMap(stage -> stage.control().stream()).distinct().toList();
  }

  public List<Levels.Level> levels() {
    return all.stream().flatMap(stage -> stage.levels().stream()).distinct().sorted().toList();
  }

  /** Those that take the samples of lanes from their queue, or all the others. */
  public Stages queued(boolean behind) {
    return new Stages(
        all.stream().filter(stage -> (stage.sort() == Stage.Sort.QUEUED) == behind).toList());
  }

  public int latency() {
    return all.stream().mapToInt(Stage::latency).sum();
  }

  /** The samples that must follow one before its code comes out. */
  public int window() {
    return all.stream().mapToInt(Stage::window).sum();
  }

  /** Those before this one. */
  public Stages before(Stage stage) {
    return new Stages(all.subList(0, all.indexOf(stage)));
  }

  /** The bits that come out beside each code. */
  public int markBits() {
    return all.stream().mapToInt(Stage::markBits).sum();
  }
}
