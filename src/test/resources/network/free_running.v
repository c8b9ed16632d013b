// Plays rows.hex into the network dut, a row in every clock and whatever it says, and prints each register.
// A row is {link_down, frame_sync, s_axis_tvalid, s_axis_tdata} for three sensors of 8 bits.
`timescale 1ns / 1ps
module free_running;
  parameter integer ROWS = 1;

  reg [39:0] rows[0:ROWS-1];
  reg [39:0] row = 0;
  reg clk = 1'b0, resetn = 1'b0;
  wire [2:0] ready, presence;
  wire [47:0] data;
  wire [1:0] user;
  wire valid, last;
  integer n;

  always #5 clk = !clk;

  dut dut (
      .aclk(clk),
      .aresetn(resetn),
      .s_axis_tdata(row[23:0]),
      .s_axis_tvalid(row[26:24]),
      .s_axis_tready(ready),
      .frame_sync(row[29:27]),
      .link_down(row[36:30]),
      .m_axis_tdata(data),
      .m_axis_tvalid(valid),
      .m_axis_tready(1'b1),
      .m_axis_tlast(last),
      .m_axis_tuser(user),
      .m_presence(presence)
  );

  always @(posedge clk) begin
    if (resetn && ready !== 3'b111) $display("refused");
    if (resetn && valid !== 1'b0) $display("%h %0d %0d", data, presence, {user, last});
  end

  initial begin
    $readmemh("rows.hex", rows);
    repeat (3) @(negedge clk);
    resetn = 1'b1;
    for (n = 0; n < ROWS; n = n + 1) @(negedge clk) row = rows[n];
    $finish;
  end
endmodule
