package squats.model.stage;

import java.util.List;
import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Settings;

/**
 * Makes a stage from a design's settings. It is registered by one line in {@code
 * META-INF/services/squats.model.stage.StageKind}.
 */
public abstract class StageKind {
  final int place;
  final List<Key> keys;

  /**
   * @param place codes pass the stages by rising place
   * @param keys those of the design file that it reads
   */
  protected StageKind(int place, Key... keys) {
    this.place = place;
    this.keys = List.of(keys);
  }

  /** Empty if the settings do not ask for it. */
  protected abstract Optional<Stage> of(Settings settings, Adc adc);
}
