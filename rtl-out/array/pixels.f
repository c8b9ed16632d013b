pixels_sq_fold.v
pixels_sq_wires.v
pixels_sq_hit_capture.v
pixels_sq_slot.v
pixels.v
