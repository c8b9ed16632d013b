// Plays the converter and the computer, and sees only the board's pins. It reads decimal codes from
// standard input, and writes the bytes on the serial line to capture.bin.

`resetall
`timescale 1ns / 1ps
`default_nettype none

module testbench;

  localparam integer BIT_NS = 1000;
  localparam integer FRAME_SAMPLES = 1024;
  localparam [7:0] BASELINE = 8'd128;

  reg clk = 1'b0;
  reg [7:0] adc_data;
  wire adc_clk, tx;

  board u_board (
      .clk(clk),
      .adc_clk(adc_clk),
      .adc_data(adc_data),
      .tx(tx)
  );

  initial forever #41.667 clk = !clk;

  // The pins are unknown for a while after the converter's clock edge.
  task convert(input [7:0] value);
    begin
      @(posedge adc_clk) adc_data = 8'bx;
      #100 adc_data = value;
    end
  endtask

  integer stdin = 32'h8000_0000;
  integer capture, code, samples, i;
  reg [7:0] received;
  time last_start = 0;

  initial begin
    capture = $fopen("capture.bin", "wb");
    for (samples = 0; $fscanf(stdin, "%d", code) == 1; samples = samples + 1) begin
      if ((code >= 0 && code <= 255) !== 1'b1) $fatal(1, "sample %0d is no code from 0 to 255", samples);
      convert(code[7:0]);
    end
    if (!$feof(stdin)) $fatal(1, "sample %0d is no number", samples);
    // End the frame, and wait until the line has been idle for three bytes.
    repeat ((FRAME_SAMPLES - samples % FRAME_SAMPLES) % FRAME_SAMPLES + 10) convert(BASELINE);
    while ($time - last_start < 30 * BIT_NS) convert(BASELINE);
    $fclose(capture);
    $finish;
  end

  initial
    forever begin
      @(negedge tx) last_start = $time;
      #(BIT_NS / 2);
      for (i = 0; i < 8; i = i + 1) #BIT_NS received[i] = tx;
      #BIT_NS;
      if (tx !== 1'b1 || ^received === 1'bx) $fatal(1, "a broken byte on the serial line");
      $fwrite(capture, "%c", received);
    end

endmodule

`resetall
