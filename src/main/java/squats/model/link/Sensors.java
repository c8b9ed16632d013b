package squats.model.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import squats.model.design.RegisterSum;
import squats.model.design.Topology;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.encode.SensorSet;

/**
 * An encoder for each sensor, and the sum of those that have a path to the sink. One sensor passes
 * straight through.
 */
public final class Sensors {
  private final Topology topology;
  private final RegisterSum sum;
  private final Consumer<Register> sink;
  private final List<Encoder> encoders = new ArrayList<>();
  private final List<SensorInput> inputs = new ArrayList<>();
  private final List<Deque<Register>> waiting = new ArrayList<>();

  /**
   * While no sensor has a path, the sink sends nothing; it makes up for that with empty registers.
   */
  private final List<Register> owed = new ArrayList<>();

  private final BitSet spoiled = new BitSet();
  private final boolean timed;
  private BitSet reachable;

  public Sensors(Model model, Consumer<Register> sink) {
    this(model, false, sink);
  }

  /** If {@code timed}, the sink sends a register in its time, even while no sensor has a path. */
  public Sensors(Model model, boolean timed, Consumer<Register> sink) {
    topology = model.design().network().topology();
    sum = model.sum();
    this.timed = timed;
    this.sink = sink;
    reachable = topology.reachable(new BitSet());
    for (int m = 0; m < topology.sensors(); m++) {
      Deque<Register> queue = new ArrayDeque<>();
      waiting.add(queue);
      encoders.add(
          new Encoder(
              model,
              m,
              topology.sensors() == 1
                  ? sink
                  : register -> {
                    queue.add(register);
                    merge();
                  }));
      inputs.add(SensorInput.of(model.design(), encoders.get(m)));
    }
  }

  public Encoder encoder(int sensor) {
    return encoders.get(sensor);
  }

  /** The same sensor, from before its pulse stages. */
  public SensorInput input(int sensor) {
    return inputs.get(sensor);
  }

  public List<SensorInput> inputs() {
    return List.copyOf(inputs);
  }

  /** Sets which links are down for the registers that are completed from now on. */
  public void linksDown(BitSet down) {
    reachable = topology.reachable(down);
    if (!reachable.isEmpty()) {
      owed.forEach(sink);
      owed.clear();
    }
  }

  /** The sensor lacks the sample that its encoder gets next, and so the rest of that frame. */
  public void misses(int sensor) {
    spoiled.set(sensor);
  }

  private void merge() {
    if (waiting.stream().anyMatch(Deque::isEmpty)) {
      return;
    }
    Register first = waiting.get(0).element();
    Register merged = new Register(new long[first.bits().length], first.last(), false, false);
    BitSet present = (BitSet) reachable.clone();
    present.andNot(spoiled);
    if (first.last()) {
      spoiled.clear();
    }
    for (int m = 0; m < waiting.size(); m++) {
      Register register = waiting.get(m).remove();
      merged = present.get(m) ? merged.plus(register, sum) : merged;
    }
    merged = merged.withAbsent(SensorSet.of(present).complement(waiting.size()));
    if (reachable.isEmpty() && !timed) {
      owed.add(merged);
    } else {
      sink.accept(merged);
    }
  }
}
