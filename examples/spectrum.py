"""Usage: python3 spectrum.py DESIGN CAPTURE PICTURE. Plots the spectrum of the pulses' areas."""
import sys
import matplotlib.pyplot as plt
import squats

events = squats.decode(sys.argv[1], sys.argv[2])
clean = events[(events["status"] == 0) & (events["flags"] == 0)]
plt.hist(clean["area"], bins=50)
plt.gca().set(xlabel="area, in codes times samples", ylabel="pulses")
plt.savefig(sys.argv[3])
