# For a network whose BSSs prefer half rate and run AMR in one configuration, and whose MSCs all select from the
# Iu Supported Codecs List.
format: 1

codec-choices:
  - {from: [UMTS AMR, UMTS AMR 2], to: [HR AMR, FR AMR, GSM FR]}

codecs:
  - {codec: [FR AMR, HR AMR], rab: amr, configurations: 0x0002, note: S1 alone}
  - {codec: UMTS AMR-WB, rab: amr-wb, rab-on-e: own}
