package squats.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.SensorInput;
import squats.testing.Designs;

/** The time for one sample in memory, with one event in 64. */
@State(Scope.Thread)
@OperationsPerInvocation(Encode.SAMPLES)
public class Encode {
  static final int SAMPLES = 1 << 22;
  static final String DESIGN =
      "samples=256 events=4 adc.bits=6 range=[-8192,8192] threshold=2000 codebook.bits=128";

  private final Model model = Designs.model(DESIGN);
  private final Model pulsed = Designs.model(DESIGN + " keep=peak tracking=8");
  private final double[] signal = Benchmarks.signal(SAMPLES, 64);

  @Benchmark
  public void encode(Blackhole sink) {
    new Encoder(model, 0, sink::consume).values(signal, 0, SAMPLES);
  }

  @Benchmark
  public double baselineSum() {
    double sum = 0;
    for (double value : signal) {
      sum += value;
    }
    return sum;
  }

  @Benchmark
  public void withPeaksAndTracking(Blackhole sink) {
    SensorInput.of(pulsed.design(), new Encoder(pulsed, 0, sink::consume))
        .values(signal, 0, SAMPLES);
  }
}
