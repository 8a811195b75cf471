package org.baton.benchmarks;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.baton.base.Octets;
import org.mobicents.protocols.api.IpChannelType;
import org.mobicents.protocols.sctp.netty.NettySctpManagementImpl;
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
import org.mobicents.protocols.ss7.sccp.OriginationType;
import org.mobicents.protocols.ss7.sccp.RuleType;
import org.mobicents.protocols.ss7.sccp.impl.SccpStackImpl;
import org.mobicents.protocols.ss7.sccp.parameter.SccpAddress;
import org.mobicents.protocols.ss7.tcap.TCAPStackImpl;

/** jSS7's own TCP, M3UA, SCCP and TCAP in the gateway's place, with a {@link Jss7Relay} as the user. */
public final class Jss7Server {
    private static final String NAME = "baseline";
    private static final int SSN_MSC = 8;
    private static final int NATIONAL = 2;
    private static final int PEER = Lab.FIRST.neighbour();

    private Jss7Server() {}

    /** The arguments are the port, the peer's port, and then {@link Frames#answers} in hex. */
    public static void main(String[] arguments) throws Exception {
        String state = Files.createTempDirectory(Child.WORK, "jss7-").toString();
        SccpStackImpl sccp = sccp(m3ua(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]), state), state);
        TCAPStackImpl tcap = new TCAPStackImpl(NAME, sccp.getSccpProvider(), SSN_MSC);
        tcap.setPersistDir(state);
        tcap.start();
        tcap.setMaxDialogs(1_000_000);
        List<Octets> answers =
                Arrays.stream(arguments).skip(2).map(Octets::fromHex).toList();
        tcap.getProvider().addTCListener(new Jss7Relay(tcap.getProvider(), answers));
        System.out.println(Child.READY);
    }

    private static M3UAManagementImpl m3ua(int port, int peerPort, String state) throws Exception {
        NettySctpManagementImpl transport = new NettySctpManagementImpl(NAME);
        transport.setPersistDir(state);
        transport.start();
        transport.addServer(NAME, "127.0.0.1", port, IpChannelType.TCP, null);
        transport.addServerAssociation("127.0.0.1", peerPort, NAME, NAME, IpChannelType.TCP);
        transport.startServer(NAME);

        M3UAManagementImpl m3ua = new M3UAManagementImpl(NAME, NAME);
        m3ua.setPersistDir(state);
        m3ua.setTransportManagement(transport);
        m3ua.start();
        ParameterFactoryImpl parameters = new ParameterFactoryImpl();
        m3ua.createAs(
                NAME,
                Functionality.IPSP,
                ExchangeType.SE,
                IPSPType.SERVER,
                parameters.createRoutingContext(new long[] {PEER}),
                parameters.createTrafficModeType(TrafficModeType.Loadshare),
                1,
                null);
        m3ua.createAspFactory(NAME, NAME);
        m3ua.assignAspToAs(NAME, NAME);
        m3ua.addRoute(PEER, -1, -1, NAME);
        m3ua.startAsp(NAME);
        return m3ua;
    }

    private static SccpStackImpl sccp(M3UAManagementImpl m3ua, String state) throws Exception {
        SccpStackImpl sccp = new SccpStackImpl(NAME);
        sccp.setPersistDir(state);
        sccp.setMtp3UserPart(1, m3ua);
        sccp.start();
        sccp.getRouter().addMtp3ServiceAccessPoint(1, 1, Lab.GATEWAY, NATIONAL, 0);
        sccp.getRouter().addMtp3Destination(1, 1, PEER, PEER, 0, 255, 255);
        sccp.getSccpResource().addRemoteSpc(1, PEER, 0, 0);
        sccp.getSccpResource().addRemoteSsn(1, PEER, SSN_MSC, 0, false);
        for (int pointCode : new int[] {Lab.GATEWAY, PEER}) {
            var parameters = sccp.getSccpProvider().getParameterFactory();
            var title = parameters.createGlobalTitle(
                    Lab.numberOf(pointCode), 0, NumberingPlan.ISDN_TELEPHONY, null, NatureOfAddress.INTERNATIONAL);
            SccpAddress address = parameters.createSccpAddress(
                    RoutingIndicator.ROUTING_BASED_ON_GLOBAL_TITLE, title, pointCode, SSN_MSC);
            sccp.getRouter().addRoutingAddress(pointCode, address);
            sccp.getRouter()
                    .addRule(
                            pointCode,
                            RuleType.SOLITARY,
                            LoadSharingAlgorithm.Undefined,
                            OriginationType.ALL,
                            address,
                            "K",
                            pointCode,
                            -1,
                            null,
                            0,
                            null);
        }
        return sccp;
    }
}
