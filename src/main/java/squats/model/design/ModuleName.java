package squats.model.design;

import java.util.Set;
import java.util.regex.Pattern;
import squats.util.Names;

/** The rule for a design's name, which becomes a module name and a file name. */
public final class ModuleName {
  /** Joins the name to a part's name. No name may contain it, so two cores never share a module. */
  public static final String JOINT = "_sq_";

  /** The port of {@code rtl.presence_port}. A design without that option may have this name. */
  public static final String PRESENCE = "m_presence";

  /** The same for the port of {@code array.input = "wires"}. */
  public static final String SHARED_WIRES = "shared_wires";

  private static final int MAX_LENGTH = 64;
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  /** IEEE 1800-2017 annex B, which includes Verilog-2005, and words that simulators reserve. */
  private static final Set<String> KEYWORDS =
      Set.of(
          """
      accept_on alias always always_comb always_ff always_latch and assert assign assume automatic
      before begin bind bins binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle
      checker class clocking cmos config const constraint context continue cover covergroup
      coverpoint cross deassign default defparam design disable dist do edge else end endcase
      endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface
      endmodule endpackage endprimitive endprogram endproperty endspecify endsequence endtable
      endtask enum event eventually expect export extends extern final first_match for force
      foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone
      ignore_bins illegal_bins implements implies import incdir include initial inout input inside
      instance int integer interconnect interface intersect join join_any join_none large let
      liblist library local localparam logic longint macromodule matches medium modport module
      nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output
      package packed parameter pmos posedge primitive priority program property protected pull0
      pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase
      randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos
      rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared
      sequence shortint shortreal showcancelled signed small soft solve specify specparam static
      string strong strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on
      table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0
      tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with untyped
      use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard
      wire with within wor xnor xor
      bool wone wreal std mailbox process semaphore
      """
              .strip()
              .split("\\s+"));

  /** Verilator cannot build a top module that has the name of one of its ports. */
  private static final Pattern PORT =
      Pattern.compile(
          "ROM_FILE|ROM_PREFIX|link_down|frame_sync|(m_)?a(clk|resetn)|(s\\d*|m)_axis_t(data|valid|ready|last|user)");

  private ModuleName() {}

  public static String checked(Settings settings) {
    String name = settings.text(Key.NAME);
    if (name.length() > MAX_LENGTH || !IDENTIFIER.matcher(name).matches()) {
      throw settings.wrong(
          Key.NAME,
          "an identifier (up to "
              + MAX_LENGTH
              + " letters, digits and underscores, not starting with a digit)");
    }
    if (KEYWORDS.contains(name)
        || PORT.matcher(name).matches()
        || (name.startsWith("s_axil_") && Intake.of(settings).controlled())
        || (name.equals("mask") && settings.flag(Key.MASK_PORT))
        || (name.equals(SHARED_WIRES) && settings.has(Key.ARRAY_INPUT))
        || (name.equals(PRESENCE) && settings.flag(Key.PRESENCE_PORT))) {
      throw settings.refuse(
          Key.NAME,
          Names.format(
              "\"%s\" is %s; try \"%s_encoder\"",
              name,
              KEYWORDS.contains(name)
                  ? "a Verilog or SystemVerilog keyword"
                  : "one of the core's ports",
              name));
    }
    if (name.equals("TOP")) {
      throw settings.refuse(Key.NAME, "\"TOP\" is reserved by Verilator; try \"top\"");
    }
    if (name.contains(JOINT)) {
      throw settings.refuse(
          Key.NAME, "must not contain \"" + JOINT + "\", which marks the generated submodules");
    }
    return name;
  }

  /** The name of an inner module. */
  public static String inner(String design, String part) {
    return design + JOINT + part;
  }

  /** Whether a module that is not the design's own top may have this name. */
  public static boolean free(String name) {
    return !KEYWORDS.contains(name) && !name.contains(JOINT);
  }
}
