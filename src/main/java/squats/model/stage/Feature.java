package squats.model.stage;

/** A countable piece of the generated logic. Each target has a fitted price for one of each. */
public enum Feature {
  /** A comparator's vote and its share of the adder tree. */
  THERMOMETER_BIT,
  /** A bit of a counter, an adder or a comparison. */
  ARITHMETIC_BIT,
  /** An input of a parity, in the mixer or a check bit. */
  PARITY_INPUT,
  /** A check bit's truth table. */
  TABLE,
  /** A row or column line of a block's decoder. */
  DECODER_LINE,
  /** An input of the multiplexer behind the block RAMs, past the first. */
  BANK_INPUT,
  /** A bit of a word that comes from more than one bank. */
  BANKED_BIT,
  /** A table in plain logic: its information, over the width of its address. */
  LOGIC_ROM,
  /** A bit of the OR register. */
  REGISTER_BIT,
  /** A flip-flop with its enable and a synchronous reset. */
  SYNC_FLIP_FLOP,
  /** A flip-flop with its enable and an asynchronous reset. */
  ASYNC_FLIP_FLOP,
  /** A flip-flop with its enable and no reset, in a FIFO. */
  STORAGE_BIT,
  /** A data input of a multiplexer in the output stage. */
  SELECTED_BIT,
  /** A data bit that a marker clears. */
  CLEARED_BIT,
  /** A data input of a relay. */
  RELAYED_BIT,
  /** A link's numbering and handshake. */
  LINK,
  /** The handshake, once. */
  HANDSHAKE
}
