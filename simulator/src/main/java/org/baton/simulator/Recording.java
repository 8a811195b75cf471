package org.baton.simulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.pcap.PcapWriter;
import org.baton.simulator.trace.Dissector;
import org.baton.simulator.trace.KeyBlanker;
import org.baton.simulator.trace.Message;

/** Transfers with their times, kept to be drawn or saved. Any thread may use it. */
public final class Recording {
    private final List<Instant> times = new ArrayList<>();
    private final List<Transfer> transfers = new ArrayList<>();

    public synchronized void add(Instant time, Transfer transfer) {
        times.add(time);
        transfers.add(transfer);
    }

    public synchronized int size() {
        return transfers.size();
    }

    /** The whole messages that end at or after a position. Earlier transfers only tell what each flow speaks. */
    public synchronized List<Message> messagesFrom(int position) {
        Dissector dissector = new Dissector();
        List<Message> messages = new ArrayList<>();
        for (int i = 0; i < transfers.size(); i++) {
            Message message = dissector.accept(times.get(i), transfers.get(i));
            if (message != null && i >= position) {
                messages.add(message);
            }
        }
        return messages;
    }

    /** Writes a capture that Wireshark opens with no settings. Keys are zeroed. */
    public synchronized void save(Path file) throws IOException {
        List<Transfer> blanked = KeyBlanker.blankAll(transfers);
        try (PcapWriter pcap = new PcapWriter(Files.newOutputStream(file))) {
            for (int i = 0; i < blanked.size(); i++) {
                pcap.write(times.get(i), blanked.get(i));
            }
        }
    }
}
