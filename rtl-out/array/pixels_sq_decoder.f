pixels_sq_spread.v
pixels_sq_tally.v
pixels_sq_decoder.v
