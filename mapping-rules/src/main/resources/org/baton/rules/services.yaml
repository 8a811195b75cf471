# Which RAB, which channel and which codec stand for a service. Rates are in bit/s, sizes in bits, and delays in ms.
format: 1

rabs:
  - {id: amr, class: conversational, source: speech, max-rate: 12200, guaranteed-rate: 4750, max-sdu: 244, delay: 80, mode: support, versions: [1, 2], clause: TS 26.102 5}
  - {id: amr-wb, class: conversational, source: speech, max-rate: 12650, guaranteed-rate: 6600, max-sdu: 253, delay: 80, mode: support, versions: [1, 2], clause: TS 26.202 5}
  - {id: non-transparent-14400, class: streaming, source: unknown, max-rate: 14400, guaranteed-rate: 14400, max-sdu: 576, delay: 250, mode: support, versions: [1, 2], clause: TR 23.910}
  - {id: non-transparent-28800, class: streaming, source: unknown, max-rate: 28800, guaranteed-rate: 28800, max-sdu: 576, delay: 250, mode: support, versions: [1, 2], clause: TR 23.910}
  - {id: non-transparent-57600, class: streaming, source: unknown, max-rate: 57600, guaranteed-rate: 57600, max-sdu: 576, delay: 250, mode: support, versions: [1, 2], clause: TR 23.910}
  - {id: transparent-600, class: conversational, source: unknown, max-rate: 600, guaranteed-rate: 600, max-sdu: 12, delay: 180, mode: transparent, versions: 1}
  - {id: transparent-1200, class: conversational, source: unknown, max-rate: 1200, guaranteed-rate: 1200, max-sdu: 24, delay: 180, mode: transparent, versions: 1}
  - {id: transparent-2400, class: conversational, source: unknown, max-rate: 2400, guaranteed-rate: 2400, max-sdu: 48, delay: 180, mode: transparent, versions: 1}
  - {id: transparent-4800, class: conversational, source: unknown, max-rate: 4800, guaranteed-rate: 4800, max-sdu: 96, delay: 180, mode: transparent, versions: 1}
  - {id: transparent-9600, class: conversational, source: unknown, max-rate: 9600, guaranteed-rate: 9600, max-sdu: 192, delay: 180, mode: transparent, versions: 1}
  - {id: transparent-14400, class: conversational, source: unknown, max-rate: 14400, guaranteed-rate: 14400, max-sdu: 288, delay: 180, mode: transparent, versions: 1}
  - {id: transparent-19200, class: conversational, source: unknown, max-rate: 19200, guaranteed-rate: 19200, max-sdu: 384, delay: 180, mode: transparent, versions: 1}
  - {id: transparent-28800, class: conversational, source: unknown, max-rate: 28800, guaranteed-rate: 28800, max-sdu: 576, delay: 180, mode: transparent, versions: 1, clause: TR 23.910}
  - {id: transparent-32000, class: conversational, source: unknown, max-rate: 32000, guaranteed-rate: 32000, max-sdu: 640, delay: 180, mode: transparent, versions: 1, clause: TR 23.910}
  - {id: transparent-38400, class: conversational, source: unknown, max-rate: 38400, guaranteed-rate: 38400, max-sdu: 640, delay: 180, mode: transparent, versions: 1}
  - {id: transparent-48000, class: conversational, source: unknown, max-rate: 48000, guaranteed-rate: 48000, max-sdu: 640, delay: 180, mode: transparent, versions: 1}
  - {id: transparent-56000, class: conversational, source: unknown, max-rate: 56000, guaranteed-rate: 56000, max-sdu: 640, delay: 180, mode: transparent, versions: 1, clause: TR 23.910}
  - {id: transparent-64000, class: conversational, source: unknown, max-rate: 64000, guaranteed-rate: 64000, max-sdu: 640, delay: 180, mode: transparent, versions: 1, clause: TR 23.910}

subflows:
  # The bits of classes A, B and C, at 12.2, 7.4, 5.9 and 4.75 kbit/s and in a silence descriptor.
  - {rab: amr, subflow: 1, sizes: [81, 61, 55, 42, 39], bit-errors: 1e-6, sdu-errors: 7e-3, erroneous: deliver, clause: TS 26.102 5}
  - {rab: amr, subflow: 2, sizes: [103, 87, 63, 53, 0], bit-errors: 1e-3, clause: TS 26.102 5}
  - {rab: amr, subflow: 3, sizes: [60, 0, 0, 0, 0], bit-errors: 5e-3, clause: TS 26.102 5}
  # The bits of classes A and B, at 12.65, 8.85 and 6.6 kbit/s and in a silence descriptor.
  - {rab: amr-wb, subflow: 1, sizes: [72, 64, 54, 40], bit-errors: 1e-6, sdu-errors: 7e-3, erroneous: deliver, clause: TS 26.202 5}
  - {rab: amr-wb, subflow: 2, sizes: [181, 113, 78, 0], bit-errors: 1e-3, clause: TS 26.202 5}
  # Frames of one size at several rates, of which 0 stands for discontinuous transfer (TS 25.413 9.2.1.3).
  - {rab: non-transparent-14400, subflow: 1, rates: [14400, 0], bit-errors: 1e-3, clause: TR 23.910}
  - {rab: non-transparent-28800, subflow: 1, rates: [28800, 14400, 0], bit-errors: 1e-3, clause: TR 23.910}
  - {rab: non-transparent-57600, subflow: 1, rates: [57600, 28800, 14400, 0], bit-errors: 1e-3, clause: TR 23.910}
  - {rab: [transparent-600, transparent-1200, transparent-2400, transparent-4800, transparent-9600, transparent-14400, transparent-19200, transparent-28800, transparent-32000, transparent-38400, transparent-48000, transparent-56000, transparent-64000], subflow: 1, bit-errors: 1e-4, clause: TR 23.910}

# A codec of GSM has a RAB for GERAN Iu mode. Its configurations, for A over IP, are all that TS 28.062 allows it.
codecs:
  - {codec: [UMTS AMR, UMTS AMR 2], rab: amr, clause: TS 26.102 5}
  - {codec: UMTS AMR-WB, rab: amr-wb, rab-on-e: default, clause: TS 26.202 5}
  - {codec: [GSM FR, GSM HR, GSM EFR], rab: none}
  - {codec: [FR AMR, OHR AMR], rab: amr, configurations: 0x57FF, clause: TS 48.008 3.2.2.103}
  - {codec: HR AMR, rab: amr, configurations: 0x073F, clause: TS 48.008 3.2.2.103}
  - {codec: [FR AMR-WB, OHR AMR-WB], rab: amr-wb, configurations: 0x01, clause: TS 48.008 3.2.2.103}
  - {codec: OFR AMR-WB, rab: amr-wb, configurations: 0x15, clause: TS 48.008 3.2.2.103}

# The codecs that are permitted in the other system, the preferred one first. Those that the mobile lacks are left out.
codec-choices:
  - {from: [UMTS AMR, UMTS AMR 2], to: [FR AMR, GSM EFR, GSM FR]}
  - {from: [UMTS AMR-WB, UMTS EVS], to: [FR AMR-WB, FR AMR, GSM EFR, GSM FR]}
  - {from: [GSM FR, GSM HR, GSM EFR, FR AMR, HR AMR, OHR AMR], to: [UMTS AMR 2, UMTS AMR]}
  - {from: [FR AMR-WB, OFR AMR-WB, OHR AMR-WB], to: UMTS AMR-WB}

# The Channel Types for a RAB of up to that rate (TS 48.008 3.2.2.11). The first that the mobile has is taken. Those
# that begin with 0208 have one time slot, and those with 0223 up to four.
channels:
  - {service: signalling, to: "030100", note: SDCCH}
  - {service: non-transparent, up-to: 6000, to: "020851"}
  - {service: non-transparent, up-to: 12000, to: "020840"}
  - {service: non-transparent, up-to: 14500, to: ["020858", "022351"]}
  - {service: non-transparent, up-to: 18000, to: "022351"}
  - {service: non-transparent, up-to: 24000, to: "022352"}
  - {service: non-transparent, up-to: 29000, to: ["020871", "022353"]}
  - {service: non-transparent, up-to: 36000, to: "022353"}
  - {service: non-transparent, up-to: 43500, to: ["020874", "022354"]}
  - {service: non-transparent, up-to: 48000, to: "022354"}
  - {service: non-transparent, up-to: 58000, to: "022356"}
  - {service: transparent, up-to: 600, to: "020814"}
  - {service: transparent, up-to: 1200, to: "020813"}
  - {service: transparent, up-to: 2400, to: "020812"}
  - {service: transparent, up-to: 4800, to: "020811"}
  - {service: transparent, up-to: 9600, to: "020810"}
  - {service: transparent, up-to: 14400, to: ["020818", "022318"]}
  - {service: transparent, up-to: 19200, to: "022319"}
  - {service: transparent, up-to: 28800, to: ["020839", "02231a"]}
  - {service: transparent, up-to: 32000, to: ["02083a", "02233a"]}
  - {service: transparent, up-to: 38400, to: "02231b"}
  - {service: transparent, up-to: 48000, to: "02231c"}
  - {service: transparent, up-to: 56000, to: "02231d"}
  - {service: transparent, up-to: 64000, to: "02231f"}

# The RAB for a data channel of up to that rate. A non-transparent channel has the rate of its radio interface.
data-rabs:
  - {service: non-transparent, up-to: 14500, rab: non-transparent-14400}
  - {service: non-transparent, up-to: 29000, rab: non-transparent-28800}
  - {service: non-transparent, up-to: 58000, rab: non-transparent-57600}
  - {service: transparent, up-to: 600, rab: transparent-600}
  - {service: transparent, up-to: 1200, rab: transparent-1200}
  - {service: transparent, up-to: 2400, rab: transparent-2400}
  - {service: transparent, up-to: 4800, rab: transparent-4800}
  - {service: transparent, up-to: 9600, rab: transparent-9600}
  - {service: transparent, up-to: 14400, rab: transparent-14400}
  - {service: transparent, up-to: 19200, rab: transparent-19200}
  - {service: transparent, up-to: 28800, rab: transparent-28800}
  - {service: transparent, up-to: 32000, rab: transparent-32000}
  - {service: transparent, up-to: 38400, rab: transparent-38400}
  - {service: transparent, up-to: 48000, rab: transparent-48000}
  - {service: transparent, up-to: 56000, rab: transparent-56000}
  - {service: transparent, up-to: 64000, rab: transparent-64000}
