description: A channel from your own table of paths.
antennas: {tx: 2, rx: 2}
modulation: 16qam
channel:
  type: table
  file: own-channel.csv        # Found beside this file, and copied into the result folder.
  doppler: fractional
  correlation: {tx: 0.3, rx: 0.5}
snr_db: 10:5:30
detectors: [lm, ep]
stop: {frames: 100}
