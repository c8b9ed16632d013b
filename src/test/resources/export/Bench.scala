import chisel3._
import chisel3.simulator.EphemeralSimulator._
import java.io.File
import squats.cores._

/** Three wrapped cores in one project, behind ports of one shape. Each sensor has a lane. */
class Both(directory: File) extends Module {
  val in = IO(Flipped(Vec(3, util.Decoupled(UInt(8.W)))))
  val out = IO(Vec(3, util.Decoupled(UInt(64.W))))

  val plain = Module(new PlainEncoder(directory))
  val full = Module(new FullEncoder(directory))

  plain.io.in <> in(0).map { code =>
    val sample = Wire(new PlainSample)
    sample.data := code
    sample
  }
  for ((sensor, lane) <- full.io.in.zip(in.tail)) {
    sensor <> lane.map { code =>
      val sample = Wire(new FullSample)
      sample.data := code
      sample.threshold := 1.U
      sample.frameSync := true.B
      sample
    }
  }
  full.io.linkDown := 0.U
  full.io.outClock := clock
  full.io.outReset := reset

  // The array sees three hits once, and one of them is masked.
  val grid = Module(new GridEncoder(directory))
  val (time, _) = util.Counter(true.B, 1000)
  grid.io.in.valid := time === 9.U
  grid.io.in.bits.data := time ^ (0x805 ^ 9).U
  grid.io.in.bits.mask := 0x004.U
  grid.io.in.bits.number := time

  out(2) <> grid.io.out.map(beat => beat.number(15, 0) ## beat.data ## beat.dropped ## false.B ## beat.last)
  out(0) <> plain.io.out.map(beat => beat.data ## false.B ## beat.overflow ## beat.last)
  out(1) <> full.io.out.map(beat => beat.data ## beat.dropped ## beat.overflow ## beat.last)
}

/** Arguments: the generated files, then each lane's codes. Prints the beats; both sides stall. */
object Bench {
  def main(args: Array[String]): Unit = simulate(new Both(new File(args(0)))) { dut =>
    val codes = args.tail.map(lane => collection.mutable.Queue.from(lane.split(",").map(_.toInt)))
    val random = new scala.util.Random(1)
    dut.reset.poke(true.B)
    dut.clock.step(4)
    dut.reset.poke(false.B)
    for (_ <- 0 until 400) {
      for ((port, queue) <- dut.in.zip(codes)) {
        port.valid.poke(queue.nonEmpty.B)
        port.bits.poke(queue.headOption.getOrElse(0).U)
      }
      dut.out.foreach(_.ready.poke(random.nextBoolean().B))
      for ((port, queue) <- dut.in.zip(codes)) {
        if (queue.nonEmpty && port.ready.peek().litToBoolean) queue.dequeue()
      }
      for ((port, i) <- dut.out.zipWithIndex) {
        if (port.valid.peek().litToBoolean && port.ready.peek().litToBoolean) {
          println(s"beat $i ${port.bits.peek().litValue}")
        }
      }
      dut.clock.step()
    }
  }
}
