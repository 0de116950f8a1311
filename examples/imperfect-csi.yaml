description: LZ and LM with errors in the channel estimate, simulated and predicted.
antennas: {tx: 2, rx: 4}
csi: noisy
snr_db: 0:3:12
metrics: [ber, ber-analytic, ber-semi]
stop: {precision: 20%, max_frames: 200}
sweep:
  csi.variance: [0.01, rho/tx] # rho/tx is the paper's choice: the noise variance over Nt.
