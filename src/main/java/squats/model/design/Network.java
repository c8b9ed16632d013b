package squats.model.design;

import java.util.List;

/**
 * The sensors whose registers are ORed together.
 *
 * @param perSensor the most events of one sensor in a register, or {@link #UNLIMITED}
 * @param perInstant the most sensors with an event at one index, or {@link #UNLIMITED}
 */
public record Network(int sensors, int perSensor, int perInstant, Topology topology) {
  public static final int MAX_SENSORS = 64;
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public static Network of(Settings settings) {
    int sensors = settings.count(Key.SENSORS, 1, MAX_SENSORS, 1);
    for (Key key : List.of(Key.PER_SENSOR, Key.PER_INSTANT, Key.LINKS, Key.SKEW)) {
      if (sensors == 1 && settings.has(key)) {
        throw settings.refuse(key, "needs several sensors; set network.sensors");
      }
    }
    return new Network(
        sensors,
        settings.count(Key.PER_SENSOR, 1, Framing.MAX_SAMPLES, UNLIMITED),
        settings.count(Key.PER_INSTANT, 1, sensors, UNLIMITED),
        Topology.of(settings, sensors));
  }

  /** Whether there are several sensors. */
  public boolean distributed() {
    return sensors > 1;
  }
}
