pixels_sq_fold.v
pixels_sq_wires.v
pixels_sq_keeper.v
pixels_sq_slot.v
pixels.v
