package org.baton.ranap;

/** Names the ids that stand only inside other elements, and those of other procedures that hold keys. */
final class NestedIes {
    private NestedIes() {}

    static void define() {
        RanapIe.opaque(26, "RAB-DataForwardingItem");
        RanapIe.opaque(27, "RAB-DataForwardingItem-SRNS-CtxReq");
        RanapIe.opaque(30, "RAB-DataVolumeReportItem");
        RanapIe.opaque(32, "RAB-DataVolumeReportRequestItem");
        RanapIe.opaque(34, "RAB-FailedItem");
        RanapIe.opaque(37, "RAB-QueuedItem");
        RanapIe.opaque(40, "RAB-ReleaseItem");
        RanapIe.opaque(42, "RAB-ReleasedItem");
        RanapIe.opaque(45, "RAB-RelocationReleaseItem");
        RanapIe.opaque(47, "RAB-SetupItem-RelocReq");
        RanapIe.opaque(48, "RAB-SetupItem-RelocReqAck");
        RanapIe.opaque(51, "RAB-SetupOrModifiedItem");
        RanapIe.opaque(53, "RAB-SetupOrModifyItem");
        RanapIe.opaque(71, "RAB-FailedtoReportItem");
        RanapIe.opaque(78, "IuSigConIdItem");
        RanapIe.opaque(84, "RAB-ContextFailedtoTransferItem");
        RanapIe.opaque(87, "RAB-ReleasedItem-IuRelComp");
        RanapIe.opaque(88, "MessageStructure");
        RanapIe.opaque(89, "Alt-RAB-Parameters");
        RanapIe.opaque(90, "Ass-RAB-Parameters");
        RanapIe.opaque(93, "TypeOfError");
        RanapIe.opaque(98, "SRB-TrCH-Mapping");
        RanapIe.opaque(109, "GERAN-Iumode-RAB-Failed-RABAssgntResponse-Item");
        RanapIe.opaque(116, "SignallingIndication");
        RanapIe.opaque(117, "hS-DSCH-MAC-d-Flow-ID");
        RanapIe.opaque(121, "CellLoadInformationGroup");
        RanapIe.opaque(124, "TraceRecordingSessionInformation");
        RanapIe.opaque(131, "RejectCauseValue");
        RanapIe.opaque(156, "MBMSLinkingInformation");
        RanapIe.opaque(158, "AlternativeRABConfiguration");
        RanapIe.opaque(160, "E-DCH-MAC-d-Flow-ID");
        RanapIe.opaque(172, "Alt-RAB-Parameter-ExtendedGuaranteedBitrateInf");
        RanapIe.opaque(173, "Alt-RAB-Parameter-ExtendedMaxBitrateInf");
        RanapIe.opaque(174, "Ass-RAB-Parameter-ExtendedGuaranteedBitrateList");
        RanapIe.opaque(175, "Ass-RAB-Parameter-ExtendedMaxBitrateList");
        RanapIe.opaque(176, "RAB-Parameter-ExtendedGuaranteedBitrateList");
        RanapIe.opaque(177, "RAB-Parameter-ExtendedMaxBitrateList");
        RanapIe.opaque(184, "GANSS-PositioningDataSet");
        RanapIe.opaque(187, "d-RNTI-for-NoIuCSUP");
        RanapIe.opaque(200, "UE-History-Information");
        RanapIe.opaque(214, "Alt-RAB-Parameter-SupportedGuaranteedBitrateInf");
        RanapIe.opaque(215, "Alt-RAB-Parameter-SupportedMaxBitrateInf");
        RanapIe.opaque(216, "Ass-RAB-Parameter-SupportedGuaranteedBitrateList");
        RanapIe.opaque(217, "Ass-RAB-Parameter-SupportedMaxBitrateList");
        RanapIe.opaque(218, "RAB-Parameter-SupportedGuaranteedBitrateList");
        RanapIe.opaque(219, "RAB-Parameter-SupportedMaxBitrateList");
        RanapIe.secret(224, "EncryptionKey", Codec.opaque());
        RanapIe.secret(225, "IntegrityProtectionKey", Codec.opaque());
        RanapIe.opaque(230, "PSRABtobeReplaced");
        RanapIe.opaque(231, "E-UTRAN-Service-Handover");
        RanapIe.opaque(237, "CSFB-Information");
        RanapIe.opaque(238, "PDP-TypeInformation-extension");
        RanapIe.opaque(240, "Offload-RAB-Parameters");
        RanapIe.opaque(242, "Correlation-ID");
        RanapIe.opaque(243, "IRAT-Measurement-Configuration");
        RanapIe.opaque(264, "SignallingBasedMDTPLMNList");
        RanapIe.opaque(265, "M4Report");
        RanapIe.opaque(266, "M5Report");
        RanapIe.opaque(267, "M6Report");
        RanapIe.opaque(268, "M7Report");
        RanapIe.opaque(271, "EARFCN-Extended");
        RanapIe.opaque(274, "SIPTO-Correlation-ID");
        RanapIe.opaque(278, "RSRQ-Type");
        RanapIe.opaque(279, "RSRQ-Extension");
        RanapIe.opaque(280, "Additional-CSPS-coordination-information");
        RanapIe.opaque(284, "Additional-PositioningDataSet");
        RanapIe.opaque(295, "UeApplicationLayerMeasurementSupportIndication");
        RanapIe.opaque(296, "SRVCCSource");
    }
}
