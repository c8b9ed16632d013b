// Plays two converters and the computer, and sees only the boards' pins. It reads lines of two
// decimal codes from standard input, and writes the relay's bytes to capture.bin. With +cut=N, the
// cable of sensor 1 is out while it sends frame N.

`resetall
`timescale 1ns / 1ps
`default_nettype none

module testbench;

  localparam integer BIT_NS = 1000, FRAME_SAMPLES = 511, MOST_SAMPLES = 1 << 20;
  localparam [7:0] BASELINE = 8'd128;

  // Each board has an oscillator of its own, 0.1% off.
  reg relay_clk = 1'b0, fast_clk = 1'b0, slow_clk = 1'b0;
  initial forever #41.667 relay_clk = !relay_clk;
  initial forever #41.625 fast_clk = !fast_clk;
  initial forever #41.708 slow_clk = !slow_clk;

  wire [1:0] sensor_clk = {slow_clk, fast_clk};
  wire [1:0] sent;
  wire timing, tx;
  reg [15:0] codes[0:MOST_SAMPLES-1];
  integer samples = 0, cut = -2;

  genvar g;
  generate
    for (g = 0; g < 2; g = g + 1) begin : g_sensor
      reg [7:0] adc_data;
      wire adc_clk;
      integer taken = 0;

      sensor_board #(
          .SENSOR(g)
      ) u_board (
          .clk(sensor_clk[g]),
          .timing(timing),
          .adc_clk(adc_clk),
          .adc_data(adc_data),
          .tx(sent[g])
      );

      // The pins are unknown for a while after the converter's clock edge.
      initial
        forever begin
          @(posedge adc_clk) adc_data = 8'bx;
          #100 adc_data = taken < samples ? codes[taken][8*g+:8] : BASELINE;
          taken = taken + 1;
        end
    end
  endgenerate

  wire unplugged = (g_sensor[1].taken + 1) / FRAME_SAMPLES == cut + 1;

  relay_board u_relay (
      .clk(relay_clk),
      .timing(timing),
      .rx({sent[1] || unplugged, sent[0]}),
      .tx(tx)
  );

  integer stdin = 32'h8000_0000;
  integer capture, first, second, found, i;
  reg [7:0] received;

  initial begin
    capture = $fopen("capture.bin", "wb");
    found   = $value$plusargs("cut=%d", cut);
    for (found = $fscanf(stdin, "%d %d", first, second); found == 2; found = $fscanf(stdin, "%d %d", first, second)) begin
      if ((first >= 0 && first <= 255 && second >= 0 && second <= 255) !== 1'b1) $fatal(1, "line %0d is not two codes from 0 to 255", samples + 1);
      if (samples == MOST_SAMPLES) $fatal(1, "more than %0d lines", MOST_SAMPLES);
      codes[samples] = {second[7:0], first[7:0]};
      samples = samples + 1;
    end
    if (found > 0 || !$feof(stdin)) $fatal(1, "line %0d is not two numbers", samples + 1);
    // The last frame is out by its deadline. Stop between two packets.
    wait (g_sensor[1].taken == ((samples + FRAME_SAMPLES - 1) / FRAME_SAMPLES + 2) * FRAME_SAMPLES - 20);
    $fclose(capture);
    $finish;
  end

  initial
    forever begin
      @(negedge tx) #(BIT_NS / 2);
      for (i = 0; i < 8; i = i + 1) #BIT_NS received[i] = tx;
      #BIT_NS;
      if (tx !== 1'b1 || ^received === 1'bx) $fatal(1, "a broken byte on the serial line");
      $fwrite(capture, "%c", received);
    end

endmodule

`resetall
