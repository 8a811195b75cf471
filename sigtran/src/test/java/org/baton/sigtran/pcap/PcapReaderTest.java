package org.baton.sigtran.pcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.ProtocolData;
import org.baton.sigtran.mtp.Transfer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Packets are built as hex, layer by layer. */
class PcapReaderTest {
    private static final int RAW = 101;

    private final List<String> faults = new ArrayList<>();

    static List<Captured> readAll(byte[] file, List<String> faults) throws IOException {
        List<Captured> found = new ArrayList<>();
        try (PcapReader reader =
                new PcapReader(new ByteArrayInputStream(file), (layer, kind, detail) -> faults.add(detail))) {
            for (Captured next = reader.next(); next != null; next = reader.next()) {
                found.add(next);
            }
        }
        return found;
    }

    private List<Transfer> read(String file) throws IOException {
        return readAll(HexFormat.of().parseHex(file), faults).stream()
                .map(Captured::transfer)
                .toList();
    }

    private static Transfer transfer(int n) {
        return new Transfer(1, 2, Transfer.SCCP, 0, Octets.of(9, n >> 8, n, 0));
    }

    /** 28 octets. */
    private static String m3ua(int n) {
        return M3uaCodec.encodeData(null, null, new ProtocolData(transfer(n), 2, 0))
                .hex();
    }

    private static String pcap(int linkType, String... packets) {
        StringBuilder file =
                new StringBuilder("a1b2c3d400020004" + "0".repeat(16) + "0000ffff%08x".formatted(linkType));
        for (String packet : packets) {
            file.append("0000000100000000%08x%<08x".formatted(packet.length() / 2))
                    .append(packet);
        }
        return file.toString();
    }

    private static String block(int type, String body) {
        String length = "%08x".formatted(12 + body.length() / 2);
        return "%08x".formatted(type) + length + body + length;
    }

    /** Big-endian, with an unknown block, and a clock in 1/1024 s that is offset by 100 s. */
    private static String pcapng(String packet) {
        return block(0x0A0D0D0A, "1a2b3c4d00010000" + "f".repeat(16))
                + block(1, "006500000000ffff" + "000900018a000000" + "000e00080000000000000064")
                + block(0xBAD, "00000000")
                + block(6, "00000000" + "0000000000000600" + "%08x%<08x".formatted(packet.length() / 2) + packet)
                + block(3, "%08x".formatted(packet.length() / 2) + packet.replace(m3ua(1), m3ua(2)));
    }

    private static String ipv4(int protocol, String payload) {
        return "4500%04x0000400040%02x00007f0000017f000002".formatted(20 + payload.length() / 2, protocol) + payload;
    }

    private static String sctp(String... chunks) {
        return ipv4(132, "0b590b590000000100000000" + String.join("", chunks));
    }

    private static String chunk(int flags, int tsn, String data) {
        return "00%02x%04x%08x0001000000000003".formatted(flags, 16 + data.length() / 2, tsn)
                + data
                + "00".repeat(-data.length() / 2 & 3);
    }

    private static String tcp(int sequence, String data) {
        return ipv4(6, "13881389%08x000000005018ffff00000000".formatted(sequence) + data);
    }

    @ParameterizedTest
    @CsvSource({
        "0,02000000",
        "108,00000002",
        "228,''",
        "1,0000000000010000000000020800",
        "1,00000000000100000000000288a80001810000020800",
        "113,00000304000600000000000000000800",
        "276,0800000000000001030400060000000000000000"
    })
    void eachLinkLayerIsRead(int linkType, String header) throws IOException {
        assertThat(read(pcap(linkType, header + sctp(chunk(3, 1, m3ua(1))) + "0000")))
                .containsExactly(transfer(1));
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-S 2905,2905,3", "-6 ::1,::2 -S 1,2,3", "-T 40000,40001", "-6 ::1,::2 -T 1,2", "-P m3ua"})
    void packetsThatWiresharkBuiltAreRead(String headers, @TempDir Path folder) throws Exception {
        Path text = Files.writeString(
                folder.resolve("in.txt"), ("000000" + m3ua(1).replaceAll("..", " $0") + "\n").repeat(2));
        List<String> command = new ArrayList<>(List.of(("text2pcap " + headers).split(" ")));
        command.addAll(List.of(text.toString(), folder.resolve("out").toString()));
        Tools.run(command.toArray(String[]::new));
        assertThat(readAll(Files.readAllBytes(folder.resolve("out")), faults))
                .map(Captured::transfer)
                .containsExactly(transfer(1), transfer(1));
    }

    @Test
    void pcapngKeepsItsInterfacesClock() throws IOException {
        List<Captured> found = readAll(HexFormat.of().parseHex(pcapng(sctp(chunk(3, 1, m3ua(1))))), faults);
        assertThat(found).map(Captured::transfer).containsExactly(transfer(1), transfer(2));
        assertThat(found.get(0).time()).isEqualTo(Instant.ofEpochMilli(101_500));
    }

    @Test
    void sctpIsUnbundledReassembledAndReadOnce() throws IOException {
        String sack = "03000010" + "0".repeat(24);
        String whole = m3ua(3);
        assertThat(read(pcap(
                        RAW,
                        sctp(sack, chunk(3, -3, m3ua(1)), chunk(3, -2, m3ua(2))),
                        sctp(chunk(3, -2, m3ua(2)), chunk(2, -1, whole.substring(0, 10))),
                        sctp(chunk(1, 1, whole.substring(30))),
                        sctp(chunk(0, 0, whole.substring(10, 30)), chunk(1, 1, whole.substring(30))))))
                .containsExactly(transfer(1), transfer(2), transfer(3));
        assertThat(faults).isEmpty();
    }

    @Test
    void fragmentsThatNeverEndAreNotKept() throws IOException {
        assertThat(read(pcap(
                        RAW,
                        IntStream.range(0, 300)
                                .mapToObj(tsn -> sctp(chunk(0, tsn, "00")))
                                .toArray(String[]::new))))
                .isEmpty();
        assertThat(faults).hasSize(2).first().asString().startsWith("packet 1 at offset 24: too many fragments");
    }

    @Test
    void tcpIsPutInOrderAcrossTheSequenceWrap() throws IOException {
        String stream = m3ua(1) + m3ua(2) + m3ua(3);
        assertThat(read(pcap(
                        RAW,
                        tcp(-20, stream.substring(0, 6)),
                        tcp(20, stream.substring(80)),
                        tcp(-17, stream.substring(6, 60)),
                        tcp(-20, stream.substring(0, 90)))))
                .containsExactly(transfer(1), transfer(2), transfer(3));
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 200})
    void tcpGoesOnAfterASegmentThatWasNotCaptured(int count) throws IOException {
        int[] captured = IntStream.range(0, count).filter(n -> n != 1).toArray();
        assertThat(read(pcap(
                        RAW,
                        IntStream.of(captured)
                                .mapToObj(n -> tcp(28 * n, m3ua(n)))
                                .toArray(String[]::new))))
                .isEqualTo(IntStream.of(captured)
                        .mapToObj(PcapReaderTest::transfer)
                        .toList());
        assertThat(faults).singleElement().asString().contains("packet 2", "28 octets");
    }

    @Test
    void sccpLiteHasItsPortsForPointCodes() throws IOException {
        assertThat(read(pcap(RAW, tcp(0, "0001fe06" + "0002"), tcp(6, "fd0901" + "0001fc41"))))
                .containsExactly(new Transfer(5000, 5001, Transfer.SCCP, 0, Octets.of(9, 1)));
    }

    @Test
    void otherTrafficIsPassedOverAndABadPacketIsNamed() throws IOException {
        String good = sctp(chunk(3, 2, m3ua(2)));
        assertThat(read(pcap(RAW, good.substring(0, 100), tcp(0, "474554202f20485454"), ipv4(17, "00"), good)))
                .containsExactly(transfer(2));
        assertThat(faults).containsExactly("packet 1 at offset 24: only 30 of 56 octets were captured");
    }

    @Test
    void damageToTheFileNamesTheOffset() {
        String file = pcap(RAW, sctp(chunk(3, 1, m3ua(1))));
        assertThatThrownBy(() -> read("")).hasMessage("Capture at offset 0: not a pcap or pcapng file");
        assertThatThrownBy(() -> read(file + "0000"))
                .hasMessage("Capture at offset 116: the file ends in the middle of a record");
        assertThatThrownBy(() -> read(pcap(RAW) + "f".repeat(32)))
                .hasMessageContainingAll("offset 24", "past the limit");
    }

    @Property(seed = "1", tries = 2000)
    void anyDamageGivesOnlyADecodeException(
            @ForAll boolean blocks, @ForAll @IntRange(max = 400) int at, @ForAll byte value) {
        String packet = sctp(chunk(3, 1, m3ua(1)));
        byte[] file =
                HexFormat.of().parseHex(blocks ? pcapng(packet) : pcap(RAW, packet, tcp(0, m3ua(2)), tcp(28, m3ua(3))));
        file[at % file.length] = value;
        Throwable thrown = catchThrowable(() -> readAll(file, faults));
        assertThat(thrown == null || thrown instanceof DecodeException)
                .as("%s", thrown)
                .isTrue();
    }
}
