// Receives 8N1 bytes. valid is high for one clock, in the middle of a valid stop bit.

`resetall
`timescale 1ns / 1ps
`default_nettype none

module uart_rx #(
    parameter [15:0] CLOCKS_PER_BIT = 16'd12
) (
    input  wire clk,
    input  wire resetn,
    input  wire rx,
    output wire [7:0] data,
    output wire valid
);

  reg [2:0] line_q;
  reg [7:0] shift_q;
  reg [3:0] bits_left_q;
  reg [15:0] clocks_left_q;

  wire level = line_q[1];
  wire middle = bits_left_q != 4'd0 && clocks_left_q == 16'd0;

  assign data  = shift_q;
  assign valid = middle && bits_left_q == 4'd1 && level;

  always @(posedge clk) begin
    line_q <= {line_q[1:0], rx};
    if (!resetn) begin
      bits_left_q <= 4'd0;
    end else if (bits_left_q == 4'd0) begin
      clocks_left_q <= CLOCKS_PER_BIT / 16'd2 - 16'd1;
      if (line_q[2] && !level) bits_left_q <= 4'd10;
    end else if (middle) begin
      clocks_left_q <= CLOCKS_PER_BIT - 16'd1;
      shift_q <= {level, shift_q[7:1]};
      bits_left_q <= bits_left_q - 4'd1;
    end else begin
      clocks_left_q <= clocks_left_q - 16'd1;
    end
  end

endmodule

`resetall
