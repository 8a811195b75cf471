package org.baton.gateway.config;

import java.net.InetAddress;
import java.nio.file.Path;
import org.baton.base.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Where HTTP is served, and who may use it.
 *
 * @param port 0 for any free one
 * @param token null to serve only reads, which is allowed only on loopback
 */
public record HttpSettings(
        InetAddress address, int port, @Nullable String token) {
    private static final int LONGEST_TOKEN = 4096;

    public HttpSettings {
        if (token == null && !address.isLoopbackAddress()) {
            throw new IllegalArgumentException(address.getHostAddress()
                    + " is not a loopback address, so the API needs a token: set http.token-file, or the environment"
                    + " variable BATON_HTTP_TOKEN");
        }
        if (token != null && !token.matches("\\p{Graph}+")) {
            throw new IllegalArgumentException("the token must be one word of printable ASCII characters");
        }
    }

    /** Read-only, with no token. */
    public static HttpSettings onLoopback(int port) {
        return new HttpSettings(InetAddress.getLoopbackAddress(), port, null);
    }

    static HttpSettings read(Section section) {
        InetAddress address = section.get(
                "address",
                Syntax.IP_ADDRESS,
                InetAddress.getLoopbackAddress(),
                "Any address but loopback needs a token. Spring's `server.address` also sets it.");
        int port = section.get("port", Syntax.PORT, 8080, "0 takes a free one. Spring's `server.port` also sets it.");
        Path file = section.optional("token-file", section.files(), "none", "A file that holds the bearer token.");
        String token = section.optional(
                "token",
                Syntax.TEXT,
                "none",
                "The token itself, best given as `BATON_HTTP_TOKEN`. It wins over a file.");
        if (token == null && file != null) {
            try {
                token = TextFile.read(file, LONGEST_TOKEN).strip();
            } catch (TextFile.UnreadableException e) {
                throw section.problem("token-file", String.valueOf(e.getMessage()));
            }
            section.check(!token.isEmpty(), "token-file", file + " is empty; write the token into it");
        }
        return new HttpSettings(address, port, token);
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return "HttpSettings[" + address.getHostAddress() + ", port " + port + "]";
    }
}
