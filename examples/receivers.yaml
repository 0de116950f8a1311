description: From linear to iterative receivers on the paper's link, and what each costs.
snr_db: 0:2:8                  # start:step:end
detectors:
  - lz
  - lm
  - {type: las, start: lm, label: lm-las}
  - ep
  - {type: mp, iterations: 20, damping: 0.6}
metrics: [ber, ber-bound, ops, time, iterations]
stop: {frames: 40}             # Enough for a first look. Run again with more, and only the new frames are computed.
