// A parallel converter in, a UART out, and the core of capture.toml between them.

`resetall
`timescale 1ns / 1ps
`default_nettype none

module board (
    input  wire clk,  // 12 MHz
    output wire adc_clk,
    input  wire [7:0] adc_data,
    output wire tx
);

  localparam [3:0] CLOCKS_PER_SAMPLE = 4'd12;

  // An iCE40's flip-flops start at zero. The reset outlasts the few microseconds after
  // configuration in which its block RAM is not yet reliable.
  reg [8:0] age_q;
  initial age_q = 9'd0;
  wire resetn = age_q[8];

  always @(posedge clk) begin
    if (!resetn) age_q <= age_q + 9'd1;
  end

  // The converter changes its pins after a rising edge of adc_clk. They are read in the last clock
  // before the next one, when they have long settled, so they need no synchronizer.
  reg [3:0] phase_q;
  initial phase_q = 4'd0;
  reg adc_clk_q;
  initial adc_clk_q = 1'b0;
  reg valid_q;
  initial valid_q = 1'b0;
  reg [7:0] sample_q;
  wire sample_now = phase_q == CLOCKS_PER_SAMPLE - 4'd1;

  always @(posedge clk) begin
    phase_q   <= !resetn || sample_now ? 4'd0 : phase_q + 4'd1;
    adc_clk_q <= resetn && phase_q < CLOCKS_PER_SAMPLE / 4'd2;
    valid_q   <= sample_now;
    if (sample_now) sample_q <= adc_data;
  end

  assign adc_clk = adc_clk_q;

  wire [7:0] beat;
  wire beat_valid, beat_ready;

  // With a FIFO the core always takes a sample, and a packet carries its own marks.
  wire unused_ready, unused_last;
  wire [1:0] unused_marks;

  capture u_capture (
      .aclk(clk),
      .aresetn(resetn),
      .s_axis_tdata(sample_q),
      .s_axis_tvalid(valid_q),
      .s_axis_tready(unused_ready),
      .m_axis_tdata(beat),
      .m_axis_tvalid(beat_valid),
      .m_axis_tready(beat_ready),
      .m_axis_tlast(unused_last),
      .m_axis_tuser(unused_marks)
  );

  uart_tx #(
      .CLOCKS_PER_BIT(16'd12)
  ) u_uart (
      .clk(clk),
      .resetn(resetn),
      .data(beat),
      .valid(beat_valid),
      .ready(beat_ready),
      .tx(tx)
  );

endmodule

`resetall
