package org.baton.handover.path;

import java.net.InetSocketAddress;
import org.baton.base.NumberPool;
import org.baton.handover.copy.ImageReader;
import org.baton.handover.copy.ImageWriter;
import org.jspecify.annotations.Nullable;

/** The path beside an SCCP connection, whose messages name what it has reserved. Reading takes nothing. */
public interface ConnectionPath extends Path {
    @Nullable
    InetSocketAddress endpoint(int rabId);

    @Nullable
    Integer circuit();

    /** The Iu signalling connection id, or the call identifier; {@link NumberPool#NONE} if it has neither. */
    int connectionId();

    /**
     * The core has chosen this identifier for a connection in line. Gives the one to use towards the radio node: the
     * same, unless the gateway may have given that to another.
     */
    int claim(int connectionId);

    void write(ImageWriter out);

    void read(ImageReader in);
}
