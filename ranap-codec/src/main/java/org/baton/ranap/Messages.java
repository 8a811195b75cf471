package org.baton.ranap;

/** Chooses the record for a message. */
final class Messages {
    private Messages() {}

    static RanapMessage create(PduKind kind, int procedureCode, Criticality criticality, Elements elements) {
        MessageType type = MessageType.of(kind, procedureCode);
        if (type == null) {
            return new OtherMessage(kind, procedureCode, criticality, elements);
        }
        return switch (type) {
            case RELOCATION_REQUIRED -> new RelocationRequired(criticality, elements);
            case RELOCATION_COMMAND -> new RelocationCommand(criticality, elements);
            case RELOCATION_PREPARATION_FAILURE -> new RelocationPreparationFailure(criticality, elements);
            case RELOCATION_REQUEST -> new RelocationRequest(criticality, elements);
            case RELOCATION_REQUEST_ACKNOWLEDGE -> new RelocationRequestAcknowledge(criticality, elements);
            case RELOCATION_FAILURE -> new RelocationFailure(criticality, elements);
            case RELOCATION_CANCEL -> new RelocationCancel(criticality, elements);
            case RELOCATION_CANCEL_ACKNOWLEDGE -> new RelocationCancelAcknowledge(criticality, elements);
            case RELOCATION_DETECT -> new RelocationDetect(criticality, elements);
            case RELOCATION_COMPLETE -> new RelocationComplete(criticality, elements);
            case RAB_ASSIGNMENT_REQUEST -> new RabAssignmentRequest(criticality, elements);
            case RAB_ASSIGNMENT_RESPONSE -> new RabAssignmentResponse(criticality, elements);
            case SECURITY_MODE_COMMAND -> new SecurityModeCommand(criticality, elements);
            case SECURITY_MODE_COMPLETE -> new SecurityModeComplete(criticality, elements);
            case SECURITY_MODE_REJECT -> new SecurityModeReject(criticality, elements);
            case DIRECT_TRANSFER -> new DirectTransfer(criticality, elements);
            case INITIAL_UE_MESSAGE -> new InitialUeMessage(criticality, elements);
            case COMMON_ID -> new CommonId(criticality, elements);
            case LOCATION_REPORTING_CONTROL -> new LocationReportingControl(criticality, elements);
            case LOCATION_REPORT -> new LocationReport(criticality, elements);
            case CN_INVOKE_TRACE -> new CnInvokeTrace(criticality, elements);
            case IU_RELEASE_REQUEST -> new IuReleaseRequest(criticality, elements);
            case IU_RELEASE_COMMAND -> new IuReleaseCommand(criticality, elements);
            case IU_RELEASE_COMPLETE -> new IuReleaseComplete(criticality, elements);
            case RESET -> new Reset(criticality, elements);
            case RESET_ACKNOWLEDGE -> new ResetAcknowledge(criticality, elements);
            case ERROR_INDICATION -> new ErrorIndication(criticality, elements);
            default -> new OtherMessage(kind, procedureCode, criticality, elements);
        };
    }
}
