/* Usage: encode SENSOR CODE... Prints each register of the design "dut", and its packet. */
#include <stdio.h>
#include <stdlib.h>

#include "dut.h"

static void print(void *context, const dut_register *r) {
  FILE *out = (FILE *)context;
  for (unsigned i = DUT_REGISTER_BYTES; i-- > 0;) fprintf(out, "%02x", r->bits[i]);
  fprintf(out, " %d %d ", r->last, r->overflow);
#ifdef DUT_PACKET_BYTES
  static uint8_t packet[DUT_PACKET_BYTES];
#ifdef DUT_PACKET_REGISTERS
  if (dut_packet(r, packet))
#else
  dut_packet(r, packet);
#endif
  for (unsigned i = 0; i < sizeof packet; i++) fprintf(out, "%02x", packet[i]);
#endif
  fprintf(out, "\n");
}

int main(int argc, char **argv) {
  dut_encoder encoder;
  if (!dut_start(&encoder, (uint32_t)atol(argv[1]), print, stdout)) return 2;
  printf("%s %u %u\n", DUT_FINGERPRINT, DUT_SAMPLES, DUT_REGISTER_BITS);
  for (int i = 2; i < argc; i++) dut_push(&encoder, (uint32_t)atol(argv[i]));
  dut_finish(&encoder);
  return 0;
}
