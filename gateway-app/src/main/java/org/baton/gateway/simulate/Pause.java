package org.baton.gateway.simulate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;

/**
 * How a simulator lends its point codes. The borrower connects and asks; the simulator answers once it has left its
 * links, and takes them again when the connection ends. So a borrower that dies gives them back too.
 */
final class Pause {
    private static final byte[] REQUEST = "pause 1\n".getBytes(US_ASCII);
    private static final byte[] GRANTED = "paused\n".getBytes(US_ASCII);

    private static final Duration TO_ASK = Duration.ofSeconds(5);
    private static final Duration TO_GRANT = Duration.ofMinutes(1);
    private static final Duration LONGEST = Duration.ofMinutes(30);

    private Pause() {}

    /** The pause lasts until the socket is closed. */
    static void request(Socket socket, InetSocketAddress simulator) throws IOException {
        socket.connect(simulator, (int) TO_GRANT.toMillis());
        socket.getOutputStream().write(REQUEST);
        if (!receives(socket, GRANTED, TO_GRANT)) {
            throw new IOException("it did not answer as a simulator does");
        }
    }

    /** False for a probe, which only connects. */
    static boolean isRequested(Socket borrower) {
        try {
            return receives(borrower, REQUEST, TO_ASK);
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns when the pause is over. */
    static void grant(Socket borrower) throws IOException {
        borrower.getOutputStream().write(GRANTED);
        borrower.setSoTimeout((int) LONGEST.toMillis());
        borrower.getInputStream().read();
    }

    private static boolean receives(Socket socket, byte[] words, Duration limit) throws IOException {
        socket.setSoTimeout((int) limit.toMillis());
        return Arrays.equals(socket.getInputStream().readNBytes(words.length), words);
    }
}
