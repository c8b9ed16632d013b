; yosys-smt2-module c
; yosys-smt2-witness {"offset": 0, "path": ["\\q"], "smtname": 0, "smtoffset": 0, "type": "reg", "width": 1}
; yosys-smt2-register q 1
; yosys-smt2-input a 1
; yosys-smt2-witness {"offset": 0, "path": ["\\a"], "smtname": "a", "smtoffset": 0, "type": "input", "width": 1}
; yosys-smt2-input clk 1
; yosys-smt2-clock clk posedge
; yosys-smt2-witness {"offset": 0, "path": ["\\clk"], "smtname": "clk", "smtoffset": 0, "type": "posedge", "width": 1}
; yosys-smt2-witness {"offset": 0, "path": ["\\clk"], "smtname": "clk", "smtoffset": 0, "type": "input", "width": 1}
; yosys-smt2-cover 0 rests
; yosys-smt2-cover 1 rises
; yosys-smt2-topmod c
