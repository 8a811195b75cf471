# yaml-language-server: $schema=../../docs/rules.schema.json
#
# An RNC that treats "time critical" as urgent, and should not for a handover that only improves the call.
format: 1

causes:
  handover-request-to-relocation-request:
    better cell: relocation desirable for radio reasons
    0x0F: 41 # traffic: resource optimisation relocation

  relocation-failure-to-handover-failure:
    - {from: [unknown target RNC, relocation target not allowed], to: invalid cell, note: so that the BSS tries another}
