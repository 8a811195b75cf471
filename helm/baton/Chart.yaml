apiVersion: v2
name: baton
description: A gateway for inter-MSC and GSM/UMTS handover (3GPP TS 29.010)
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: ">=1.25.0-0"
keywords: [sigtran, ss7, handover, gsm, umts]
