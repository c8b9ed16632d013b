/* Prints the rows of a capture, which it pushes in pieces of changing sizes. With a second argument, it only counts the events. */
#include <stdio.h>

#include "dut.h"
#include "dut_decoder.h"

static dut_decoder decoder;
static unsigned char bytes[1 << 25];

static void print(void *context, const dut_event *e) {
  fprintf((FILE *)context, "%lld,%d,%d,%d,%d", (long long)e->time, (int)e->run, (int)e->channel, (int)e->code, e->status);
#ifdef MEASURED
  fprintf((FILE *)context, ",%d,%d,%d", (int)e->area, (int)e->width, e->flags);
#endif
  fprintf((FILE *)context, "\n");
}

static void count(void *context, const dut_event *e) { *(long *)context += e->status == DUT_STATUS_UNIQUE; }

int main(int argc, char **argv) {
  FILE *in = fopen(argv[1], "rb");
  size_t length = fread(bytes, 1, sizeof bytes, in), at, piece = 1;
  fclose(in);
  if (argc > 2) {
    long events = 0;
    dut_decoder_start(&decoder, count, &events);
    dut_decoder_push(&decoder, bytes, length);
    printf("%ld\n", events);
    return 0;
  }
  dut_decoder_start(&decoder, print, stdout);
  for (at = 0; at < length; at += piece) {
    piece = 1 + (piece * 31 + at) % 701;
    dut_decoder_push(&decoder, bytes + at, piece < length - at ? piece : length - at);
  }
  dut_decoder_finish(&decoder);
  return 0;
}
