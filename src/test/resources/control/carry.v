// Prints the count of samples twelve times, each from a start one nearer to 2^32, with the high word read late.
module carry;
  reg aclk = 0, aresetn = 0, arvalid = 0;
  reg [15:0] araddr = 0;
  reg [31:0] low, high;
  wire [31:0] rdata;
  wire rvalid;
  integer n;

  always #1 aclk = !aclk;

  dut dut (
      .aclk(aclk), .aresetn(aresetn),
      .s_axis_tdata(8'd12), .s_axis_tvalid(1'b1), .m_axis_tready(1'b1),
      .s_axil_awvalid(1'b0), .s_axil_wvalid(1'b0), .s_axil_bready(1'b1),
      .s_axil_araddr(araddr), .s_axil_arvalid(arvalid), .s_axil_rready(1'b1), .s_axil_rdata(rdata), .s_axil_rvalid(rvalid)
  );

  task read(input [15:0] offset, output [31:0] value);
    begin
      {araddr, arvalid} = {offset, 1'b1};
      @(negedge aclk) arvalid = 0;
      while (!rvalid) @(negedge aclk);
      value = rdata;
      repeat (20) @(negedge aclk);
    end
  endtask

  initial begin
    repeat (2) @(negedge aclk);
    aresetn = 1;
    repeat (4) @(negedge aclk);
    for (n = 0; n < 12; n = n + 1) begin
      {dut.u_control.samples_high_q, dut.u_control.samples_low_q} = 64'hffff_fff6 + n;
      read(16'h10, low);
      read(16'h14, high);
      $display("%h%h", high, low);
    end
    $finish;
  end
endmodule
