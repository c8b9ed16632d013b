// A parallel converter in, a UART out, and a sensor of chips.toml between them.

`resetall
`timescale 1ns / 1ps
`default_nettype none

module sensor_board #(
    parameter integer SENSOR = 0
) (
    input  wire clk,  // 12 MHz
    input  wire timing,
    output wire adc_clk,
    input  wire [7:0] adc_data,
    output wire tx
);

  localparam [3:0] CLOCKS_PER_SAMPLE = 4'd12;
  localparam [8:0] FRAME_SAMPLES = 9'd511;

  wire resetn, frame_sync;
  wire [15:0] frame_number;

  timing_rx u_timing (
      .clk(clk),
      .timing(timing),
      .resetn(resetn),
      .frame_sync(frame_sync),
      .frame_number(frame_number)
  );

  // Each frame starts the converter afresh, since no two boards' clocks agree for long.
  reg [3:0] phase_q;
  reg [8:0] left_q;
  reg adc_clk_q, valid_q;
  reg [7:0] sample_q;
  wire running = resetn && left_q != 9'd0;
  wire sample_now = running && phase_q == CLOCKS_PER_SAMPLE - 4'd1;

  always @(posedge clk) begin
    phase_q <= !running || sample_now || frame_sync ? 4'd0 : phase_q + 4'd1;
    left_q <= !resetn ? 9'd0 : frame_sync ? FRAME_SAMPLES : left_q - {8'd0, sample_now};
    adc_clk_q <= running && phase_q < CLOCKS_PER_SAMPLE / 4'd2;
    valid_q <= sample_now && !frame_sync;
    if (sample_now) sample_q <= adc_data;
  end

  assign adc_clk = adc_clk_q;

  // The node spaces its bytes, so the UART is always ready for them.
  wire [7:0] data;
  wire [15:0] unused_lost;
  wire valid, unused_ready, unused_free;

  generate
    if (SENSOR == 0) begin : g_s0
      chips_s0 u_node (
          .aclk(clk),
          .aresetn(resetn),
          .frame_sync(frame_sync),
          .frame_number(frame_number),
          .s_axis_tdata(sample_q),
          .s_axis_tvalid(valid_q),
          .s_axis_tready(unused_ready),
          .tx_data(data),
          .tx_valid(valid),
          .lost_count(unused_lost)
      );
    end else begin : g_s1
      chips_s1 u_node (
          .aclk(clk),
          .aresetn(resetn),
          .frame_sync(frame_sync),
          .frame_number(frame_number),
          .s_axis_tdata(sample_q),
          .s_axis_tvalid(valid_q),
          .s_axis_tready(unused_ready),
          .tx_data(data),
          .tx_valid(valid),
          .lost_count(unused_lost)
      );
    end
  endgenerate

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
