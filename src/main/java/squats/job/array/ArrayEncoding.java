package squats.job.array;

import squats.io.dump.ArrayDumpWriter;
import squats.io.hits.HitList;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.array.BusyClock;
import squats.util.Names;
import squats.util.Progress;

/** Encodes an array's hits with the golden model. */
public final class ArrayEncoding {
  private ArrayEncoding() {}

  /** Writes the dump, and returns a summary. */
  public static String encode(ArrayModel model, HitList recording, Sink out, Progress progress) {
    ArrayDumpWriter dump = new ArrayDumpWriter(model, out);
    long hits = 0;
    long masked = 0;
    for (HitList.Pass pass = recording.pass(); pass.next(); ) {
      int[] all = pass.channels();
      int[] live = model.live(all);
      hits += live.length;
      masked += all.length - live.length;
      if (live.length > 0) {
        dump.accept(new BusyClock(pass.clock(), model.encode(live), false));
      }
      progress.update("encoding", hits + masked, recording.rows());
    }
    return Names.format(
            "%,d hit(s) in %,d register(s) of %d bits", hits, dump.finish(), model.wires())
        + (masked > 0 ? Names.format("; %,d more were on masked channels", masked) : "");
  }
}
