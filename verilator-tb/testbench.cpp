// Drives a Verilated core from commands on standard input, checks the AXI4-Stream rules, and
// reports every beat on standard output. Comparing beats with the model is the caller's job.
//
// A command is a letter and a 32-bit little-endian argument:
//   S n   n samples follow, each LANES x IN_BYTES bytes
//   P x   the pace: byte 0 idles the sources and byte 1 stalls the sink, each that many clocks in
//         256; bit 16 makes the sink wait for tvalid before it raises tready; with two clocks,
//         bits 17 and 18 run them alike (0), slow the output's (1) or the input's (2), or mix them (3);
//         bit 19 keeps the lanes in step
//   R n   reset for n clocks, or between two clock edges if n is 0
//   L 0   LINK_BYTES bytes follow, with a bit set for each link that is down
//   I n   n clocks pass without a sample
//   D 0   take what is still in the pipeline
// A report is a line that starts with a letter and the clock count:
//   B clock data flags   a beat, in hex, with any presence above tdata; flags are {tuser, tlast}
//   R, D                 that command is done
//   H                    still alive
//   E clock text         a rule is broken; the run ends
//
// Arguments: a seed; then, in a build with tracing, the first and last clock of the waveform and
// its file. The build defines LANES, IN_BYTES, OUT_BYTES, LINK_BYTES, QUIET_CLOCKS, TWO_CLOCKS,
// REGISTERED_READY (s_axis_tready may change only at a clock edge) and READY_RULE: s_axis_tready
// must be high always (2), while the sink is ready (1), or in the clock after that (3). Under
// rule 2 the sources never wait, and a lane is at most SKEW samples behind the first.

#include <pthread.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "Vharness.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "ports are copied as bytes");

// Verilator 4 links against this.
double sc_time_stamp() { return 0; }

namespace {

constexpr uint64_t kHangClocks = 20000 + 4 * QUIET_CLOCKS;
constexpr uint64_t kHeartbeatClocks = 1 << 16;
constexpr uint64_t kAllLanes = ~uint64_t{0} >> (64 - LANES);
constexpr bool kTied = READY_RULE == 2 && LANES > 1;

// Verilator keeps wide values on the stack, and those of a large array outgrow the usual one.
constexpr size_t kStackBytes = (8 << 20) + 4096 * size_t{IN_BYTES + OUT_BYTES};

struct Beat {
  unsigned char data[OUT_BYTES];
  unsigned char flags;
};

class Testbench {
 public:
  explicit Testbench(char** argv) : random_(std::strtoull(argv[1], nullptr, 10) * 2 + 1) {
#if VM_TRACE
    trace_from_ = std::strtoull(argv[2], nullptr, 10);
    trace_to_ = std::strtoull(argv[3], nullptr, 10);
    top_.trace(&trace_, 99);
    trace_.open(argv[4]);
#endif
    top_.clk = 0;
    top_.rst_n = 1;
    top_.in_valid = 0;
    top_.out_ready = 0;
    std::memset(&top_.links, 0, sizeof top_.links);
    top_.eval();
    if (Verilated::gotFinish()) Fail("the RTL stopped the simulation at its start");
  }

  void Pace(uint32_t pace) {
    idle_ = pace & 0xff;
    stall_ = pace >> 8 & 0xff;
    waits_for_valid_ = pace >> 16 & 1;
    ratio_ = TWO_CLOCKS ? pace >> 17 & 3 : 0;
    skew_ = pace >> 19 & 1 ? 0 : SKEW;
  }

  bool ReadLinks() { return std::fread(&top_.links, LINK_BYTES, 1, stdin) == 1; }

  // Each lane moves at its own pace. An idle lane shows junk, which the core must ignore.
  void Samples(const unsigned char* samples, uint32_t count) {
    uint32_t next[LANES] = {};
    uint64_t offered = 0;
    uint64_t progress = clocks_;
    for (int done = count == 0 ? LANES : 0; done < LANES;) {
      const bool all_idle = kTied && offered == 0 && Chance(idle_);
      const uint32_t first = *std::max_element(next, next + LANES);
      for (int lane = 0; lane < LANES; lane++) {
        if (offered >> lane & 1) continue;
        unsigned char* port = reinterpret_cast<unsigned char*>(&top_.in_data) + lane * IN_BYTES;
        const bool may_idle = !kTied || first - next[lane] < skew_;
        if (next[lane] < count && !all_idle && !(may_idle && Chance(idle_))) {
          std::memcpy(port, samples + (size_t{next[lane]} * LANES + lane) * IN_BYTES, IN_BYTES);
          offered |= uint64_t{1} << lane;
        } else {
          std::memset(port, static_cast<int>(Random()), IN_BYTES);
        }
      }
      top_.in_valid = offered;
      top_.out_ready = !Chance(stall_) && (!waits_for_valid_ || top_.out_valid);
      const uint64_t taken = Clock();
      for (int lane = 0; lane < LANES; lane++) {
        if (taken >> lane & 1) done += ++next[lane] == count;
      }
      offered &= ~taken;
      if (taken) progress = clocks_;
      if (clocks_ - progress > kHangClocks) Fail("hang: the core takes no more samples");
    }
    top_.in_valid = 0;
  }

  void Idle(uint32_t clocks) {
    for (uint32_t i = 0; i < clocks; i++) {
      top_.out_ready = !Chance(stall_) && (!waits_for_valid_ || top_.out_valid);
      Clock();
    }
  }

  void Drain() {
    for (uint64_t quiet = 0; quiet < QUIET_CLOCKS;) {
      Idle(1);
      quiet = top_.out_valid ? 0 : quiet + 1;
    }
    Report('D');
  }

  void Reset(uint32_t clocks) {
    top_.rst_n = 0;
    top_.out_ready = Random() & 1;
    Settle(1);
    for (uint32_t i = 0; i < clocks; i++) {
      Fall();
      Rise(true, true);
    }
    if (top_.out_valid) Fail("m_axis_tvalid is high in reset");
    top_.rst_n = 1;
    stalled_ = false;
    Report('R');
  }

  [[noreturn]] void End(int status) {
    top_.final();
#if VM_TRACE
    trace_.close();
#endif
    std::exit(status);
  }

 private:
  // One clock with the inputs as they are; returns the lanes whose sample was taken.
  uint64_t Clock() {
    const bool in_tick = Ticks(2);
    const bool out_tick = Ticks(1);
    const uint64_t ready_at_edge = top_.in_ready;
    Fall();
    const uint64_t taken = in_tick ? top_.in_valid & top_.in_ready : 0;
    if (READY_RULE == 2 && top_.in_ready != kAllLanes) {
      Fail("s_axis_tready is low, and the source cannot wait");
    }
    if (READY_RULE == 1 && top_.out_ready && !top_.in_ready) {
      Fail("s_axis_tready is low while the sink is ready");
    }
    if (READY_RULE == 3 && sink_was_ready_ && !top_.in_ready) {
      Fail("s_axis_tready is low a clock after the sink was ready");
    }
    if (REGISTERED_READY && top_.in_ready != ready_at_edge) {
      Fail("s_axis_tready changed between clock edges");
    }
    sink_was_ready_ = top_.out_ready;
    if (top_.out_valid || stalled_) CheckOutput(out_tick);
    Rise(in_tick, out_tick);
    return taken;
  }

  // Whether the clock that this ratio slows has an edge now.
  bool Ticks(uint32_t slowed_by) {
    return !TWO_CLOCKS || (ratio_ == slowed_by ? clocks_ % 3 == 0 : ratio_ != 3 || Chance(128));
  }

  void CheckOutput(bool tick) {
    if (!top_.out_valid) Fail("m_axis_tvalid fell before the beat was taken");
    Beat beat;
    std::memcpy(beat.data, &top_.out_data, OUT_BYTES);
    beat.flags = top_.out_user << 1 | top_.out_last;
    if (stalled_ && std::memcmp(&beat, &held_, sizeof beat) != 0) {
      Fail("the output changed while the sink stalled");
    }
    held_ = beat;
    stalled_ = !(top_.out_ready && tick);
    if (stalled_) return;
    char hex[2 * OUT_BYTES + 1] = {};
    for (int i = 0; i < 2 * OUT_BYTES; i++) {
      hex[2 * OUT_BYTES - 1 - i] = "0123456789abcdef"[beat.data[i / 2] >> (i % 2 * 4) & 15];
    }
    std::printf("B %llu %s %x\n", static_cast<unsigned long long>(clocks_), hex, beat.flags);
  }

  void Fall() {
    top_.clk = top_.out_clk = 0;
    Settle(5);
  }

  void Rise(bool in, bool out) {
    top_.clk = in;
    top_.out_clk = out;
    Settle(10);
    if (++clocks_ % kHeartbeatClocks == 0) Report('H');
  }

  void Settle(uint64_t phase) {
    top_.eval();
#if VM_TRACE
    if (clocks_ > trace_to_) End(0);
    const uint64_t time = 1000 * (10 * clocks_ + phase);
    if (clocks_ >= trace_from_ && time > traced_) trace_.dump(traced_ = time);
#endif
    (void)phase;
  }

  void Report(char letter) {
    std::printf("%c %llu\n", letter, static_cast<unsigned long long>(clocks_));
    std::fflush(stdout);
  }

  [[noreturn]] void Fail(const char* rule) {
    std::printf("E %llu %s\n", static_cast<unsigned long long>(clocks_), rule);
    End(1);
  }

  // The top byte of a 64-bit linear congruential generator.
  uint32_t Random() {
    random_ = random_ * 6364136223846793005u + 1442695040888963407u;
    return random_ >> 56;
  }

  bool Chance(uint32_t in_256) { return in_256 != 0 && Random() < in_256; }

  Vharness top_;
  uint64_t random_;
  uint64_t clocks_ = 0;
  uint32_t idle_ = 0;
  uint32_t stall_ = 0;
  uint32_t ratio_ = 0;
  uint32_t skew_ = SKEW;
  bool waits_for_valid_ = false;
  bool stalled_ = false;
  bool sink_was_ready_ = false;
  Beat held_ = {};
#if VM_TRACE
  VerilatedVcdC trace_;
  uint64_t trace_from_ = 0;
  uint64_t trace_to_ = 0;
  vluint64_t traced_ = 0;
#endif
};

void* Run(void* arguments) {
  char** argv = static_cast<char**>(arguments);
  // Flip-flops start at random, so that one which the reset misses shows.
  Verilated::randReset(2);
  Verilated::randSeed(1 + std::strtoull(argv[1], nullptr, 10) % 1000000);
  Verilated::traceEverOn(VM_TRACE);
  static Testbench bench(argv);
  std::vector<unsigned char> samples;
  unsigned char command[5];
  while (std::fread(command, sizeof command, 1, stdin) == 1) {
    uint32_t argument;
    std::memcpy(&argument, command + 1, sizeof argument);
    switch (command[0]) {
      case 'S':
        samples.resize(size_t{argument} * LANES * IN_BYTES);
        if (std::fread(samples.data(), 1, samples.size(), stdin) != samples.size()) bench.End(2);
        bench.Samples(samples.data(), argument);
        break;
      case 'P':
        bench.Pace(argument);
        break;
      case 'L':
        if (!bench.ReadLinks()) bench.End(2);
        break;
      case 'R':
        bench.Reset(argument);
        break;
      case 'I':
        bench.Idle(argument);
        break;
      case 'D':
        bench.Drain();
        break;
      default:
        bench.End(2);
    }
  }
  bench.End(0);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != (VM_TRACE ? 5 : 2)) return 2;
  pthread_attr_t attributes;
  pthread_t thread;
  const bool started = pthread_attr_init(&attributes) == 0 &&
                       pthread_attr_setstacksize(&attributes, kStackBytes) == 0 &&
                       pthread_create(&thread, &attributes, Run, argv) == 0;
  if (started) pthread_join(thread, nullptr);
  std::puts("the testbench could not get its stack");
  return 2;
}
