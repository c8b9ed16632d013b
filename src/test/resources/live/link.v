// Prints the words of a link that is down for 100,000 frames of 8 samples, and whose core is reset later on.
// Sample n of each run is an event if n % 37 is 5, and then has the code 100 + n % 50.
module link;
  reg aclk = 0, aresetn = 0;
  integer clocks = 0, n = 0;
  wire [31:0] code = n % 37 == 5 ? 100 + n % 50 : 20, word;
  wire valid;

  always #1 aclk = !aclk;

  dut dut (
      .aclk(aclk), .aresetn(aresetn),
      .s_axis_tdata(code[7:0]), .s_axis_tvalid(1'b1), .s_axis_tready(),
      .m_axis_tdata(word), .m_axis_tvalid(valid), .m_axis_tready(1'b1), .m_axis_tlast(), .m_axis_tuser()
  );

  always @(posedge aclk) begin
    clocks <= clocks + 1;
    aresetn <= clocks > 2 && clocks != 808001;
    n <= aresetn ? n + 1 : 0;
    if (aresetn && valid && (clocks < 4000 || clocks >= 804000)) $display("%h", word);
    if (clocks == 812000) $finish;
  end
endmodule
