description: Zero-padded OTFS against OFDM on the 3GPP EVA channel, as the speed rises.
grid: {m: 64, n: 16, spacing: 15 kHz, carrier: 4 GHz}
antennas: {tx: 1, rx: 1}
channel: eva
ebn0_db: [8, 14]               # Eb/N0 charges OFDM for its prefixes.
detectors: [td-mmse]
stop: {frames: 200}
sweep:                         # Two waveforms at three speeds make six cases.
  waveform: [otfs-zp, ofdm]
  channel.speed: 100:200:500 km/h
