// Plays rows.hex into the relay dut_sink, and prints its bytes and then its counts.
// A row is {frame_number, frame_sync, rx_valid, rx_data}, and lasts one clock.
`timescale 1ns / 1ps
module relay_alone;
  parameter integer ROWS = 1;

  reg [35:0] rows[0:ROWS-1];
  reg [35:0] row = 0;
  reg clk = 1'b0, resetn = 1'b0;
  wire [31:0] late, damaged;
  wire [7:0] data;
  wire valid;
  integer n;

  always #5 clk = !clk;

  dut_sink dut (
      .aclk(clk),
      .aresetn(resetn),
      .rx_data(row[15:0]),
      .rx_valid(row[17:16]),
      .frame_sync(row[18]),
      .frame_number(row[34:19]),
      .tx_data(data),
      .tx_valid(valid),
      .late_count(late),
      .damaged_count(damaged)
  );

  always @(posedge clk) if (resetn && valid !== 1'b0) $display("%0d", data);

  initial begin
    $readmemh("rows.hex", rows);
    repeat (3) @(negedge clk);
    resetn = 1'b1;
    for (n = 0; n < ROWS; n = n + 1) @(negedge clk) row = rows[n];
    $display("late %0d %0d, damaged %0d %0d", late[15:0], late[31:16], damaged[15:0], damaged[31:16]);
    $finish;
  end
endmodule
