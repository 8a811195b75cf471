package org.baton.sigtran.m3ua;

import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.sigtran.mtp.Transfer;

/** The Protocol Data of a DATA message (RFC 4666 3.3.1). */
public record ProtocolData(Transfer transfer, int networkIndicator, int priority) {
    static final int LABEL_LENGTH = 12;

    public static ProtocolData from(Parameter parameter) {
        return read(new OctetReader("M3UA Protocol Data", parameter.value()));
    }

    static ProtocolData read(OctetReader in) {
        int opc = in.u32();
        int dpc = in.u32();
        int service = in.u8();
        int networkIndicator = in.u8();
        int priority = in.u8();
        int sls = in.u8();
        return new ProtocolData(new Transfer(opc, dpc, service, sls, in.rest()), networkIndicator, priority);
    }

    public Parameter toParameter() {
        OctetWriter out = new OctetWriter(LABEL_LENGTH + transfer.data().length());
        write(out);
        return new Parameter(Parameter.PROTOCOL_DATA, out.toOctets());
    }

    void write(OctetWriter out) {
        out.u32(transfer.opc()).u32(transfer.dpc());
        out.u8(transfer.service()).u8(networkIndicator).u8(priority).u8(transfer.sls());
        out.octets(transfer.data());
    }
}
