// Only the scripts of the proofs read this file. To any other tool it is empty.
`ifdef SQUATS_PROOF
// For the FIFO's proof: a flip-flop takes its clock as an enable, in steps that all clocks share.
(* techmap_celltype = "$dff" *)
module digitizer_sq_free_clocks #(
    parameter WIDTH = 1,
    parameter CLK_POLARITY = 1
) (
    input  wire CLK,
    input  wire [WIDTH-1:0] D,
    output wire [WIDTH-1:0] Q
);

  \$ff #(.WIDTH(WIDTH)) step (.D(CLK ? D : Q), .Q(Q));

endmodule
`endif
