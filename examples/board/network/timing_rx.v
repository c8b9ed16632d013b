// Every board's end of the timing line, and its reset. A frame starts with the last of three bytes,
// which hold its number seven bits at a time, lowest first. Only the first has its top bit set.

`resetall
`timescale 1ns / 1ps
`default_nettype none

module timing_rx (
    input  wire clk,
    input  wire timing,
    output wire resetn,
    output wire frame_sync,
    output wire [15:0] frame_number
);

  // An iCE40's flip-flops start at zero, and its block RAM needs a few microseconds.
  reg [8:0] age_q;
  initial age_q = 9'd0;
  assign resetn = age_q[8];

  always @(posedge clk) begin
    if (!resetn) age_q <= age_q + 9'd1;
  end

  wire [7:0] data;
  wire valid;

  uart_rx u_uart (
      .clk(clk),
      .resetn(resetn),
      .rx(timing),
      .data(data),
      .valid(valid)
  );

  reg [13:0] low_q;
  reg [1:0] got_q;

  always @(posedge clk) begin
    if (!resetn) begin
      got_q <= 2'd0;
    end else if (valid) begin
      got_q <= {got_q[0] && !data[7], data[7]};
      low_q <= {data[6:0], low_q[13:7]};
    end
  end

  assign frame_sync   = valid && got_q[1] && !data[7];
  assign frame_number = {data[1:0], low_q};

endmodule

`resetall
