package squats.hardware.prove;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.hardware.rtl.RtlFiles;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;

@Tag("slow")
class ProveTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "overflow=flag interface=thermometer output_bits=32",
        "samples=65536 events=3 adc.bits=10 range=[-512,512] kind=hashed codebook.bits=96",
        "samples=1 events=1 levels=1 range=[0,2] reset=async fifo_depth=2 rom=case output_bits=64 codebook.bits=24",
        "samples=11 frame.groups=3 adc.groups=2 kind=hashed frame_sync=true threshold_port=true fifo_depth=64 clocks=2 output_bits=16 registered_ready=true",
        "kind=syndrome samples=20 events=3 registered_ready=true output_bits=8 correct_flips=2",
        "kind=syndrome sensors=2 frame.groups=3 adc.groups=2 reset=async",
        "kind=list samples=20 events=3 keep=peak measure=['width'] registered_ready=true frame_sync=true",
        "kind=packed samples=20 codebook.bits=13 gap_order=1 after=2 output_bits=16 packet_registers=3",
        "kind=syndrome sensors=3 frame.groups=3 transport=packets sample_clocks=20 byte_clocks=2 reset=async",
        "kind=list samples=16 lanes=4 fifo_depth=2 control=axi-lite",
        "kind=list channels=3",
        "kind=list output_bits=16 packet_registers=2 timestamp=count",
        "sensors=2 transport=packets sample_clocks=20 timestamp=port",
        "sensors=2 samples=1 events=1 keep=peak threshold_port=true interface=thermometer",
        "sensors=3 reset=async links=['s0->a','s1->a','s2->a','s2->sink','a->sink']"
      })
  void thePropertiesHoldByInduction(String pairs) throws IOException {
    JsonObject result = Cli.run("prove", Designs.file(dir, pairs), "-o", dir, "--json").ok().json();
    assertThat(result.getAsJsonArray("proofs").asList())
        .hasSameSizeAs(Designs.hardware(pairs).proofs())
        .allSatisfy(
            proof -> {
              assertThat(proof.getAsJsonObject().get("properties").getAsInt()).isGreaterThan(3);
              assertThat(proof.getAsJsonObject().getAsJsonArray("names")).isNotEmpty();
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      core # samples=3 # dut_sq_register.v # kept | word # kept ^ word # FAILED # register_is_the_or_of_its_events
      core # samples=3 # dut.v # !m_axis_tvalid || m_axis_tready # 1'b1 # FAILED # ready_unless_stalled
      core # samples=900 events=100 kind=hashed # dut_sq_framer.v # MAX_EVENTS = 7'd100 # MAX_EVENTS = 7'd101 # BOUNDED_ONLY # agree
      core # samples=3 registered_ready=true # dut_sq_skid.v # if (ready_q) data_q # data_q # FAILED # a_waiting_sample_is_kept
      packer # fifo_depth=2 output_bits=32 # dut_sq_packer.v # step && free_q && in_valid # free_q && in_valid # FAILED # taken_a_clock_after_its_load
      relay # sensors=2 # dut_sq_relay.v # if (due[i]) merged # if (up[i]) merged # FAILED # register_is_the_or_of_its_frame
      core # kind=syndrome samples=3 # dut_sq_register.v # is_sample || valid_q # 1'b1 # FAILED # register_is_the_or_of_its_events
      gf_multiplier # kind=syndrome samples=7 # dut_sq_gf_multiplier.v # sum1 & 3'h4 # sum1 & 3'h6 # FAILED # sum_1_is_multiplied
      relay # kind=syndrome sensors=2 # dut_sq_relay.v # count > 3'd3 # 1'b0 # FAILED # register_is_the_or_of_its_frame
      merger # sensors=2 fifo_depth=2 # dut_sq_merger.v # if (!in_down[i]) # if (!in_down[0]) # FAILED # word_is_the_sum_of_the_links_that_are_up
      relay_core # sensors=2 transport=packets sample_clocks=4 # dut_sq_relay_core.v # chosen_q <= has # chosen_q <= ~has # FAILED # merges_those_that_had_it
      relay_core # sensors=2 transport=packets sample_clocks=4 kind=syndrome # dut_sq_relay_core.v # of_set_q ? either : parity # either # BOUNDED_ONLY # packet_is_the_merge_for_its_number
      packet_receiver # sensors=2 transport=packets sample_clocks=4 # dut_sq_packet_receiver.v # SLOTS - 1 # SLOTS # FAILED # admits_only_to_a_free_slot
      packet_receiver # sensors=2 transport=packets sample_clocks=4 # dut_sq_packet_receiver.v # write_q && admitted_q # write_q # BOUNDED_ONLY # its
      ecc_encoder # kind=syndrome output_bits=32 # dut_sq_ecc_encoder.v # out_ready && !checking_q # out_ready # FAILED # the_remainder_follows
      core # kind=list # dut_sq_writer.v # fresh_q || event_q # event_q # FAILED # entries_are_the_events_and_then_unused
      coder # kind=packed # dut_sq_coder.v # && |distance_q # && distance_q[0] # FAILED # each_code_is_right
      placer # kind=packed codebook.bits=12 # dut_sq_placer.v # | carried # | 12'd0 # FAILED # each_bit_lands_in_its_place
      bus # control=axi-lite # dut_sq_bus.v # && !answered_q; # ; # FAILED # a_write_is_done
      queue # lanes=2 # dut_sq_queue.v # (valid_q ? TWO : ONE) # ONE # FAILED # empty_is_right
      packer # output_bits=8 packet_registers=2 # dut_sq_packer.v # step && free_q && wants_q; # step && wants_q; # FAILED # a_register_is_taken_for_each_free_slot
      dropper # fifo_depth=2 # dut_sq_dropper.v # in_valid && !spoiled_q # in_valid # FAILED # passes_nothing_after_a_loss
      fifo # fifo_depth=2 clocks=2 # dut_sq_fifo.v # (DEPTH ^ (DEPTH >> 1)) # DEPTH # FAILED # flags_err_safely
      """)
  void aBrokenTemplateFailsWithAWaveform(
      String part,
      String pairs,
      String file,
      String right,
      String wrong,
      Prover.Reach outcome,
      String property)
      throws IOException {
    Designs.mutant(dir, pairs, file, right, wrong);
    Prover.Result result =
        new Prover(RtlFiles.read(Designs.hardware(pairs).rtl().whole(), dir), Duration.ofMinutes(5))
            .prove(
                Designs.hardware(pairs).proofs().stream()
                    .filter(
                        proof ->
                            proof
                                .files()
                                .list()
                                .get(0)
                                .module()
                                .equals("dut_sq_" + part + "_proof"))
                    .findFirst()
                    .orElseThrow());
    assertThat(result.outcome()).isEqualTo(outcome);
    assertThat(result.sentence()).contains(property);
    assertThat(result.waveform().orElseThrow()).contains("$enddefinitions");
  }

  @Test
  void theShippedPropertiesRunWithoutSquats() throws IOException {
    Cli.run("generate", Designs.file(dir, ""), "-o", dir).ok();
    Programs.run(dir, "yosys", "-q", "-s", "dut_sq_core_proof.ys");
    assertThat(
            Programs.run(
                dir,
                "yosys-smtbmc",
                "-s",
                "z3",
                "--unroll",
                "-t",
                8,
                "-i",
                "dut_sq_core_proof.smt2"))
        .contains("Temporal induction successful");
  }
}
