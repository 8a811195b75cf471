package org.baton.interop;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mobicents.protocols.api.IpChannelType;
import org.mobicents.protocols.sctp.ManagementImpl;
import org.mobicents.protocols.ss7.indicator.NatureOfAddress;
import org.mobicents.protocols.ss7.indicator.NumberingPlan;
import org.mobicents.protocols.ss7.indicator.RoutingIndicator;
import org.mobicents.protocols.ss7.m3ua.ExchangeType;
import org.mobicents.protocols.ss7.m3ua.Functionality;
import org.mobicents.protocols.ss7.m3ua.IPSPType;
import org.mobicents.protocols.ss7.m3ua.impl.M3UAManagementImpl;
import org.mobicents.protocols.ss7.m3ua.impl.parameter.ParameterFactoryImpl;
import org.mobicents.protocols.ss7.m3ua.parameter.TrafficModeType;
import org.mobicents.protocols.ss7.sccp.LoadSharingAlgorithm;
import org.mobicents.protocols.ss7.sccp.LongMessageRuleType;
import org.mobicents.protocols.ss7.sccp.OriginationType;
import org.mobicents.protocols.ss7.sccp.RuleType;
import org.mobicents.protocols.ss7.sccp.impl.SccpStackImpl;
import org.mobicents.protocols.ss7.sccp.impl.parameter.BCDOddEncodingScheme;
import org.mobicents.protocols.ss7.sccp.impl.parameter.GlobalTitle0100Impl;
import org.mobicents.protocols.ss7.sccp.impl.parameter.SccpAddressImpl;
import org.mobicents.protocols.ss7.sccp.parameter.SccpAddress;
import org.mobicents.protocols.ss7.tcap.TCAPStackImpl;
import org.mobicents.protocols.ss7.tcap.api.TCAPProvider;

/** jSS7's own transport, M3UA, SCCP and TCAP, as one signalling point that routes on global titles. */
final class Jss7Stack {
    static final int POINT_CODE = 150;

    private static final int MSC = 8;
    private static final int NATIONAL = 2;

    private final ManagementImpl transport = new ManagementImpl("jss7");
    private final M3UAManagementImpl m3ua = new M3UAManagementImpl("jss7", null);
    private final SccpStackImpl sccp = new SccpStackImpl("jss7");
    private final TCAPStackImpl tcap;
    private final List<Integer> peers = new ArrayList<>();

    /** jSS7 writes its configuration to the folder. */
    Jss7Stack(Path folder) throws Exception {
        transport.setPersistDir(folder.toString());
        transport.start();
        transport.setConnectDelay(100);
        m3ua.setPersistDir(folder.toString());
        m3ua.setTransportManagement(transport);
        m3ua.start();
        sccp.setPersistDir(folder.toString());
        sccp.setMtp3UserPart(1, m3ua);
        sccp.start();
        sccp.getRouter().addMtp3ServiceAccessPoint(1, 1, POINT_CODE, NATIONAL, 0);
        sccp.getRouter().addLongMessageRule(1, 1, 16_383, LongMessageRuleType.XUDT_ENABLED);
        translate(POINT_CODE, OriginationType.REMOTE, "*");
        tcap = new TCAPStackImpl("jss7", sccp.getSccpProvider(), MSC);
        tcap.setPersistDir(folder.toString());
        tcap.start();
    }

    static SccpAddress address(String number) {
        return address(number, 0);
    }

    private static SccpAddress address(String number, int pointCode) {
        return new SccpAddressImpl(
                RoutingIndicator.ROUTING_BASED_ON_GLOBAL_TITLE,
                new GlobalTitle0100Impl(
                        number,
                        0,
                        BCDOddEncodingScheme.INSTANCE,
                        NumberingPlan.ISDN_TELEPHONY,
                        NatureOfAddress.INTERNATIONAL),
                pointCode,
                MSC);
    }

    private void translate(int pointCode, OriginationType origin, String digits) throws Exception {
        sccp.getRouter().addRoutingAddress(pointCode, address("-", pointCode));
        sccp.getRouter()
                .addRule(
                        pointCode,
                        RuleType.SOLITARY,
                        LoadSharingAlgorithm.Undefined,
                        origin,
                        address(digits),
                        "K",
                        pointCode,
                        -1,
                        null,
                        0,
                        null);
    }

    /** Connects to a gateway as an IPSP, with its own point code as the routing context. */
    void connect(int pointCode, String number, int port) throws Exception {
        String name = "to" + pointCode;
        int localPort;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            localPort = free.getLocalPort();
        }
        transport.addAssociation("127.0.0.1", localPort, "127.0.0.1", port, name, IpChannelType.TCP, null);
        ParameterFactoryImpl parameters = new ParameterFactoryImpl();
        m3ua.createAs(
                name,
                Functionality.IPSP,
                ExchangeType.SE,
                IPSPType.CLIENT,
                parameters.createRoutingContext(new long[] {POINT_CODE}),
                parameters.createTrafficModeType(TrafficModeType.Loadshare),
                1,
                null);
        m3ua.createAspFactory(name, name);
        m3ua.assignAspToAs(name, name);
        m3ua.addRoute(pointCode, -1, -1, name);
        sccp.getRouter().addMtp3Destination(1, pointCode, pointCode, pointCode, 0, 255, 255);
        sccp.getSccpResource().addRemoteSpc(pointCode, pointCode, 0, 0);
        sccp.getSccpResource().addRemoteSsn(pointCode, pointCode, MSC, 0, false);
        translate(pointCode, OriginationType.LOCAL, number);
        m3ua.startAsp(name);
        peers.add(pointCode);
    }

    boolean isConnected() {
        return m3ua.getAppServers().stream().allMatch(server -> server.isUp())
                && peers.stream()
                        .noneMatch(peer ->
                                sccp.getSccpResource().getRemoteSpc(peer).isRemoteSpcProhibited());
    }

    TCAPProvider tcap() {
        return tcap.getProvider();
    }

    void stop() throws Exception {
        tcap.stop();
        sccp.stop();
        m3ua.stop();
        transport.stop();
    }
}
