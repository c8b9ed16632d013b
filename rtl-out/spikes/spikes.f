spikes_sq_delay.v
spikes_sq_adc.v
spikes_sq_framer.v
spikes_sq_onehot.v
spikes_sq_codebook.v
spikes_sq_register.v
spikes.v
