package org.baton.gateway.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.baton.base.DecodeException;
import org.baton.base.Octets;

/**
 * Encrypts all that leaves a node, with AES-256-GCM. For any thread.
 *
 * <pre>
 * version (1) | salt (16) | counter (8) | ciphertext | tag (16)
 * </pre>
 *
 * The key is the HMAC-SHA-256 of the salt under the cluster's secret. Each process draws its own salt and counts its
 * nonces, so none comes twice under one key. The version and a label are authenticated too.
 */
final class Seal {
    private static final int VERSION = 1;
    private static final int SALT = 16;
    private static final int HEADER = 1 + SALT + Long.BYTES;
    private static final int TAG = 16;
    private static final int NONCE = 12;
    private static final int MOST_KEYS = 1024;

    private final SecretKeySpec secret;
    private final byte[] salt = new byte[SALT];
    private final SecretKeySpec own;
    private final AtomicLong counter = new AtomicLong();
    private final Map<Octets, SecretKeySpec> keys = new ConcurrentHashMap<>();

    // A cipher keeps the schedule of its last key, so the two directions have one each.
    @SuppressWarnings("ThreadLocalUsage") // One seal serves a process.
    private final ThreadLocal<Cipher> sealing = ThreadLocal.withInitial(Seal::cipher);

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Cipher> opening = ThreadLocal.withInitial(Seal::cipher);

    Seal(String secret) {
        this.secret = new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256");
        new SecureRandom().nextBytes(salt);
        own = new SecretKeySpec(derive(salt), "AES");
    }

    /** A name that only nodes with the same secret share, and that does not show it. */
    String clusterName() {
        return "baton-" + HexFormat.of().formatHex(derive("name".getBytes(UTF_8)), 0, 16);
    }

    /** @param label what the octets are for, such as a call's id; they open under no other */
    byte[] close(long label, Octets plain) {
        byte[] sealed = new byte[HEADER + plain.length() + TAG];
        ByteBuffer.wrap(sealed).put((byte) VERSION).put(salt).putLong(counter.incrementAndGet());
        try {
            prepare(sealing.get(), Cipher.ENCRYPT_MODE, own, sealed, label)
                    .doFinal(plain.toByteArray(), 0, plain.length(), sealed, HEADER);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("AES-GCM has failed", e);
        }
        return sealed;
    }

    /** @throws DecodeException if the octets were changed, or sealed with another secret or label */
    Octets open(long label, byte[] sealed) {
        if (sealed.length < HEADER + TAG || sealed[0] != VERSION) {
            throw new DecodeException("seal", 0, "it is not of version " + VERSION);
        }
        if (keys.size() > MOST_KEYS) {
            keys.clear();
        }
        SecretKeySpec key = keys.computeIfAbsent(
                Octets.wrap(Arrays.copyOfRange(sealed, 1, 1 + SALT)),
                theirs -> new SecretKeySpec(derive(theirs.toByteArray()), "AES"));
        try {
            return Octets.wrap(prepare(opening.get(), Cipher.DECRYPT_MODE, key, sealed, label)
                    .doFinal(sealed, HEADER, sealed.length - HEADER));
        } catch (GeneralSecurityException e) {
            throw new DecodeException("seal", HEADER, "it was changed, or made with another secret");
        }
    }

    /** The nonce is the end of the header: the counter, and the last of the salt before it. */
    private static Cipher prepare(Cipher cipher, int mode, SecretKeySpec key, byte[] sealed, long label)
            throws GeneralSecurityException {
        cipher.init(mode, key, new GCMParameterSpec(8 * TAG, sealed, HEADER - NONCE, NONCE));
        cipher.updateAAD(ByteBuffer.allocate(1 + Long.BYTES)
                .put((byte) VERSION)
                .putLong(label)
                .array());
        return cipher;
    }

    private byte[] derive(byte[] purpose) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(secret);
            return mac.doFinal(purpose);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no HMAC-SHA-256", e);
        }
    }

    private static Cipher cipher() {
        try {
            return Cipher.getInstance("AES/GCM/NoPadding");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no AES-GCM", e);
        }
    }
}
