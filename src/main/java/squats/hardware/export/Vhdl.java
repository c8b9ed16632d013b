package squats.hardware.export;

import java.util.Locale;
import java.util.Set;
import squats.hardware.rtl.Port;

/** Names in VHDL. Public for its template. */
public final class Vhdl {
  /** Those of VHDL-2008, and the names that the package itself needs. */
  private static final Set<String> RESERVED =
      Set.of(
          """
      abs access after alias all and architecture array assert assume assume_guarantee attribute begin block body buffer bus case
      component configuration constant context cover default disconnect downto else elsif end entity exit fairness file for force
      function generate generic group guarded if impure in inertial inout is label library linkage literal loop map mod nand new next
      nor not null of on open or others out package parameter port postponed procedure process property protected pure range record
      register reject release rem report restrict restrict_guarantee return rol ror select sequence severity shared signal sla sll sra
      srl strong subtype then to transport type unaffected units until use variable vmode vprop vunit wait when while with xnor xor
      ieee natural std std_logic std_logic_vector string work"""
              .split("\\s+"));

  /** A Verilog name as it is, or as an extended identifier where VHDL does not allow it. */
  public String name(String name) {
    return name.matches("[A-Za-z](_?[A-Za-z0-9])*")
            && !RESERVED.contains(name.toLowerCase(Locale.ROOT))
        ? name
        : "\\" + name + "\\";
  }

  public String type(Port port) {
    return port.vector() ? "std_logic_vector(" + (port.width() - 1) + " downto 0)" : "std_logic";
  }
}
