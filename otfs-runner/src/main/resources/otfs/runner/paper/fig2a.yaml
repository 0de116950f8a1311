name: fig2a
description: >-
  LZ and LM beside dense ZF and MMSE, with integer Doppler and perfect CSI.
  The grid is cut down for the dense receivers, and the table holds the paths of the paper's channel
  in the bins that they have at M = N = 32.
grid: {m: 8, n: 8}
channel:
  type: table
  doppler: integer
  paths:
    - {delay: 1 bins, doppler: 0 bins, power: 1 dB}
    - {delay: 2 bins, doppler: 1.0027 bins, power: -1.804 dB}
    - {delay: 4 bins, doppler: 2.0053 bins, power: -3.565 dB}
    - {delay: 6 bins, doppler: 3.008 bins, power: -5.376 dB}
    - {delay: 7 bins, doppler: 3.9488 bins, power: -8.86 dB}
csi: perfect
snr_db: -2:2:8
detectors: [lz, zf, lm, mmse]
metrics: [ber]
stop: {frames: 100}
sweep:
  antennas.tx: [2, 4]
