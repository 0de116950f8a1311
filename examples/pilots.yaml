description: What estimating the channel from embedded pilots costs, against knowing it.
grid: {m: 64, n: 32}
antennas: {tx: 2, rx: 2}
channel: {type: random, paths: 4, max_delay: 3, max_doppler: 2}
snr_db: 0:4:16
detectors: [lm]
metrics: [ber, csi-nmse]
stop: {frames: 100}
sweep:
  csi:
    - perfect
    - {type: pilot, snr_db: 25}
    - {type: pilot, snr_db: 40}
