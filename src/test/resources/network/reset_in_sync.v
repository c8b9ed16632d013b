// A sensor that always gets samples, and a frame_sync of 8 clocks in every 50. A reset comes within
// that of frame 2. Prints the first byte of each packet.
`timescale 1ns / 1ps
module reset_in_sync;
  reg clk = 1'b0;
  integer t = 0;
  wire [15:0] number = t / 50;
  wire [7:0] data;
  wire valid;
  wire resetn = t >= 40 && t != 103;

  always #5 clk = !clk;

  dut_s0 dut (
      .aclk(clk),
      .aresetn(resetn),
      .frame_sync(t % 50 < 8),
      .frame_number(number),
      .s_axis_tdata(8'd3),
      .s_axis_tvalid(1'b1),
      .tx_data(data),
      .tx_valid(valid)
  );

  always @(posedge clk) begin
    t <= t + 1;
    if (resetn && valid && data[7]) $display("frame %0d", data[6:0]);
    if (t == 250) $finish;
  end
endmodule
