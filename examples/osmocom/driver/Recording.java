package org.baton.examples.osmocom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.baton.gateway.Gateway;
import org.baton.handover.Observer;
import org.baton.sigtran.link.Tap;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.pcap.PcapWriter;
import org.baton.simulator.trace.Dissector;
import org.baton.simulator.trace.KeyBlanker;
import org.baton.simulator.trace.Message;

/** What passed a gateway's links, and what the gateway found wrong with it. */
public final class Recording implements Tap, Observer {
    private final List<Instant> times = new ArrayList<>();
    private final List<Transfer> transfers = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    /** Starts a gateway that was given this as its observer. */
    public Gateway start(Gateway gateway) {
        gateway.tap(this);
        return gateway.start();
    }

    @Override
    public synchronized void onTransfer(Direction direction, String link, Transfer transfer) {
        times.add(Instant.now());
        transfers.add(transfer);
    }

    @Override
    public synchronized void onFault(long callId, Fault fault, String detail) {
        faults.add(fault + ": " + detail);
    }

    public synchronized List<String> faults() {
        return List.copyOf(faults);
    }

    public synchronized List<Transfer> transfers() {
        return List.copyOf(transfers);
    }

    public synchronized List<Message> messages() {
        Dissector dissector = new Dissector();
        List<Message> messages = new ArrayList<>();
        for (int i = 0; i < transfers.size(); i++) {
            Message message = dissector.accept(times.get(i), transfers.get(i));
            if (message != null && !message.isUpkeep()) {
                messages.add(message);
            }
        }
        return messages;
    }

    /** Writes a capture without the keys. */
    public synchronized void write(Path file) throws IOException {
        List<Transfer> blanked = KeyBlanker.blankAll(transfers);
        try (PcapWriter writer = new PcapWriter(Files.newOutputStream(file))) {
            for (int i = 0; i < blanked.size(); i++) {
                writer.write(times.get(i), blanked.get(i));
            }
        }
    }
}
