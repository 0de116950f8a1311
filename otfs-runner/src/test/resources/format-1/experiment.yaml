name: format-1
description: "A result folder of format 1, which every later release must open and resume."
seed: 1
grid: {m: 4, n: 3, spacing: 15 kHz, carrier: 4 GHz}
antennas: {tx: 2, rx: 2}
waveform: otfs-ideal
channel:
  type: table
  file: inputs/9d2bab2e5f6ed12e/taps.csv
  doppler: fractional
  delay: integer
  normalize: true
  correlation: {tx: 0, rx: 0}
csi: {type: noisy, variance: rho/tx}
snr_db: [0, 20]
detectors:
  - {type: lz, solver: ldl, label: lz}
  - {type: lm, solver: ldl, label: MMSE}
metrics: [ber, fer, mse, time, ber-bound]
stop: {precision: 0.2, min_frames: 10, min_error_frames: 10, max_frames: 35}
target_ber: 0.1
sweep: {modulation: [qpsk, 16qam]}
