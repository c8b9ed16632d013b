// Sends bytes as 8N1: a start bit, eight bits from the least significant, and a stop bit.

`resetall
`timescale 1ns / 1ps
`default_nettype none

module uart_tx #(
    parameter [15:0] CLOCKS_PER_BIT = 16'd12
) (
    input  wire clk,
    input  wire resetn,
    input  wire [7:0] data,
    input  wire valid,
    output wire ready,
    output wire tx
);

  reg [8:0] shift_q;
  initial shift_q = 9'h1ff;
  reg [3:0] bits_left_q;
  reg [15:0] clocks_left_q;

  assign ready = bits_left_q == 4'd0;
  assign tx = shift_q[0];

  always @(posedge clk) begin
    if (!resetn) begin
      shift_q <= 9'h1ff;
      bits_left_q <= 4'd0;
    end else if (ready) begin
      clocks_left_q <= CLOCKS_PER_BIT - 16'd1;
      if (valid) begin
        shift_q <= {data, 1'b0};
        bits_left_q <= 4'd10;
      end
    end else if (clocks_left_q != 16'd0) begin
      clocks_left_q <= clocks_left_q - 16'd1;
    end else begin
      clocks_left_q <= CLOCKS_PER_BIT - 16'd1;
      shift_q <= {1'b1, shift_q[8:1]};
      bits_left_q <= bits_left_q - 4'd1;
    end
  end

endmodule

`resetall
