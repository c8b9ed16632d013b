// Streams numbered frames through a two-clock core and pulses its resets, in many trials.
// A frame has 8 samples, and its number plus 1 as the code of samples 1 and 5. The report has a line
//   T kind     for each trial: m_aresetn (0), aresetn (1), or several pulses of either (2)
//   A number   for the first frame after aresetn
//   B data flags, for each beat, with the flags {tuser, tlast}
//   N number   for the end of a trial, with the count of its frames

`timescale 1ns / 1ps

module lone_resets;
  parameter BITS = 8, TRIALS = 1, KINDS = 3, ASYNC = 0;

  reg aclk = 0, m_aclk = 0, aresetn = 1, m_aresetn = 1, valid = 0, ready = 0, feeding = 0, stalled = 0;
  reg [7:0] number = 0;
  reg [2:0] index = 0;
  reg [BITS+2:0] held;
  integer seed = 1, half = 10, m_half = 10, idle = 0, stall = 0, trial, kind, quiet = 0;

  wire [BITS-1:0] data;
  wire [1:0] user;
  wire in_ready, out_valid, last;

  dut dut (
      .aclk(aclk),
      .aresetn(aresetn),
      .s_axis_tdata(index % 4 == 1 ? number + 8'd1 : 8'd0),
      .s_axis_tvalid(valid),
      .s_axis_tready(in_ready),
      .m_aclk(m_aclk),
      .m_aresetn(m_aresetn),
      .m_axis_tdata(data),
      .m_axis_tvalid(out_valid),
      .m_axis_tready(ready),
      .m_axis_tlast(last),
      .m_axis_tuser(user)
  );

  function integer below(input integer limit);
    below = {$random(seed)} % limit;
  endfunction

  // Every wait is even and resets change at odd times, so that no reset races an edge.
  always #(half) aclk = !aclk;
  always #(m_half) m_aclk = !m_aclk;

  always @(posedge aclk) begin
    if (aresetn && valid) begin
      if (in_ready !== 1) $fatal(1, "the source was stalled");
      index <= index + 1;
      if (index == 7) number <= number + 1;
    end
    valid <= (feeding || (index + (aresetn && valid)) % 8 != 0) && below(100) >= idle;
  end

  always @(posedge m_aclk) begin
    quiet = out_valid === 1 ? 0 : quiet + 1;
    if (!m_aresetn && out_valid !== 0) $fatal(1, "tvalid in reset");
    if (m_aresetn && trial >= 0) begin
      if (out_valid !== 0 && ^{out_valid, data, user, last} === 1'bx) $fatal(1, "X on the output");
      if (stalled && {out_valid, data, user, last} !== {1'b1, held}) $fatal(1, "a stalled beat changed");
      if (out_valid && ready) $display("B %h %h", data, {user, last});
    end
    held = {data, user, last};
    stalled = out_valid && !ready;
    ready <= below(100) >= stall;
  end

  always @(negedge m_aresetn) stalled = 0;

  // For so many edges; an asynchronous reset also for none.
  task pulse(input integer edges);
    begin
      @(posedge aclk) #1 aresetn = 0;
      number = number + (index != 0);
      index  = 0;
      $display("A %0d", number);
      repeat (edges) @(posedge aclk);
      #(edges == 0 ? 2 : 1) aresetn = 1;
    end
  endtask

  task m_pulse(input integer edges);
    begin
      @(posedge m_aclk) #1 m_aresetn = 0;
      repeat (edges) @(posedge m_aclk);
      #(edges == 0 ? 2 : 1) m_aresetn = 1;
    end
  endtask

  function integer length(input integer choice);
    length = choice == 0 ? 1 + below(40) : choice == 1 ? 2 : choice == 2 && ASYNC ? 0 : 1;
  endfunction

  // Both resets, until each clock has had one edge.
  task restart;
    begin
      @(posedge aclk) #1 {aresetn, m_aresetn, number, index} = 0;
      fork
        @(posedge aclk);
        @(posedge m_aclk);
      join
      #1 {aresetn, m_aresetn} = 2'b11;
    end
  endtask

  task settle;
    begin
      feeding = 0;
      repeat (2) @(posedge aclk);
      wait (index == 0);
      repeat (2) begin
        repeat (20) @(posedge aclk);
        quiet = 0;
        wait (quiet > 20);
      end
    end
  endtask

  initial begin
    trial = -1;
    restart;
    for (trial = 0; trial < TRIALS; trial = trial + 1) begin
      kind = trial % KINDS;
      $display("T %0d", kind);
      idle = 30 * below(3);
      stall = 30 * below(3);
      // An aresetn in the first clocks after a reset is only more of that reset.
      if (kind == 1) begin
        repeat (8) @(posedge aclk);
        repeat (8) @(posedge m_aclk);
        repeat (4) @(posedge aclk);
        repeat (8) @(posedge m_aclk);
      end
      feeding = 1;
      repeat (below(70)) @(posedge aclk);
      if (kind == 0) m_pulse(length(below(5)));
      else if (kind == 1) pulse(length(below(5)));
      else begin
        repeat (4) begin
          if (below(3) == 0) m_pulse(length(1 + below(4)));
          else pulse(length(below(5)));
          repeat (below(16)) @(posedge aclk);
        end
      end
      repeat (below(40)) @(posedge aclk);
      settle;
      // A last frame, which nothing disturbs.
      feeding = 1;
      wait (index != 0);
      settle;
      $display("N %0d", number);
      half = below(3) == 0 ? 4 + 2 * below(24) : 10;
      m_half = below(3) == 0 ? 4 + 2 * below(40) : 4 + 2 * below(5);
      restart;
    end
    $finish;
  end
endmodule
