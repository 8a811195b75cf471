package org.baton.sigtran.pcap;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.baton.base.DecodeException;
import org.baton.sigtran.Faults;
import org.jspecify.annotations.Nullable;

/**
 * Streams the transfers out of a pcap or pcapng file: M3UA over SCTP or TCP, and SCCPlite, on any port. Retransmitted
 * data is read once, and other traffic is passed over. Memory is bounded, whatever the file's size.
 *
 * <p>Damage to the file itself throws {@link DecodeException}. A packet that cannot be read is reported to
 * {@link Faults} with its number and offset, and the reading goes on.
 */
public final class PcapReader implements Closeable {
    private final InputStream in;
    private final CaptureFile file;
    private final Findings findings;
    private final Dissector dissector;
    private boolean ended;

    /** Reads the file's header. */
    public PcapReader(InputStream in, Faults faults) throws IOException {
        this.in = in;
        file = new CaptureFile(new BufferedInputStream(in));
        findings = new Findings(faults);
        dissector = new Dissector(findings);
    }

    /** The next transfer, or null at the end of the file. */
    public @Nullable Captured next() throws IOException {
        while (findings.ready.isEmpty() && !ended) {
            CaptureFile.Frame frame = file.next();
            if (frame == null) {
                ended = true;
                dissector.finish();
            } else {
                dissector.read(frame);
            }
        }
        return findings.ready.poll();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
