// Two UARTs in, one out, and the relay of chips.toml between them. It is also the timing system.

`resetall
`timescale 1ns / 1ps
`default_nettype none

module relay_board (
    input  wire clk,  // 12 MHz
    output wire timing,
    input  wire [1:0] rx,
    output wire tx
);

  // 511 samples of 12 clocks, and two more for a sensor whose clock is slow.
  localparam [12:0] FRAME_CLOCKS = 13'd6156;

  wire resetn, frame_sync;
  wire [15:0] frame_number;

  reg [12:0] clock_q;
  reg [15:0] number_q;
  wire unused_timing_free;

  always @(posedge clk) begin
    if (!resetn) {number_q, clock_q} <= 29'd0;
    else if (clock_q == FRAME_CLOCKS - 13'd1) {number_q, clock_q} <= {number_q + 16'd1, 13'd0};
    else clock_q <= clock_q + 13'd1;
  end

  uart_tx u_announce (
      .clk(clk),
      .resetn(resetn),
      .data(!clock_q[8] ? {1'b1, number_q[6:0]} : clock_q[7] ? {6'd0, number_q[15:14]} : {1'b0, number_q[13:7]}),
      .valid(clock_q == 13'd128 || clock_q == 13'd256 || clock_q == 13'd384),
      .ready(unused_timing_free),
      .tx(timing)
  );

  timing_rx u_timing (
      .clk(clk),
      .timing(timing),
      .resetn(resetn),
      .frame_sync(frame_sync),
      .frame_number(frame_number)
  );

  wire [15:0] rx_data;
  wire [1:0] rx_valid;

  uart_rx u_rx[1:0] (
      .clk(clk),
      .resetn(resetn),
      .rx(rx),
      .data(rx_data),
      .valid(rx_valid)
  );

  wire [7:0] data;
  wire [31:0] unused_late, unused_damaged;
  wire valid, unused_free;

  chips_a u_node (
      .aclk(clk),
      .aresetn(resetn),
      .frame_sync(frame_sync),
      .frame_number(frame_number),
      .rx_data(rx_data),
      .rx_valid(rx_valid),
      .tx_data(data),
      .tx_valid(valid),
      .late_count(unused_late),
      .damaged_count(unused_damaged)
  );

  uart_tx u_uart (
      .clk(clk),
      .resetn(resetn),
      .data(data),
      .valid(valid),
      .ready(unused_free),
      .tx(tx)
  );

endmodule

`resetall
