package org.baton.bssmap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Plmn;

/** The octets of Cell Identifier and Cell Identifier List (TS 48.008 3.2.2.17, 3.2.2.27). */
final class CellCoding {
    private CellCoding() {}

    static boolean isDefined(int discriminator) {
        return discriminator >= 0 && discriminator <= 12 && discriminator != 7;
    }

    /** "No cell" and "all cells" are a discriminator alone. */
    static boolean hasFields(int discriminator) {
        return discriminator != 3 && discriminator != 6;
    }

    static CellIdentifier read(OctetReader reader) {
        return readFields(readDiscriminator(reader), reader);
    }

    static CellIdentifierList readList(OctetReader reader) {
        int discriminator = readDiscriminator(reader);
        List<CellIdentifier> cells = new ArrayList<>();
        while (hasFields(discriminator) && reader.hasRemaining()) {
            cells.add(readFields(discriminator, reader));
        }
        return new CellIdentifierList(discriminator, cells);
    }

    static Octets encode(CellIdentifier cell) {
        OctetWriter writer = new OctetWriter(8).u8(cell.discriminator());
        writeFields(cell, writer);
        return writer.toOctets();
    }

    static Octets encodeList(CellIdentifierList list) {
        OctetWriter writer = new OctetWriter().u8(list.discriminator());
        for (CellIdentifier cell : list.cells()) {
            writeFields(cell, writer);
        }
        return writer.toOctets();
    }

    private static int readDiscriminator(OctetReader reader) {
        int discriminator = reader.peek() & 0x0F;
        if (!isDefined(discriminator)) {
            throw reader.fault("discriminator " + discriminator + " is reserved");
        }
        reader.skip(1);
        return discriminator;
    }

    private static CellIdentifier readFields(int discriminator, OctetReader reader) {
        return switch (discriminator) {
            case 0 -> new CellIdentifier.Cgi(Plmn.read(reader), reader.u16(), reader.u16());
            case 1 -> new CellIdentifier.LacCi(reader.u16(), reader.u16());
            case 2 -> new CellIdentifier.Ci(reader.u16());
            case 3 -> new CellIdentifier.NoCell();
            case 4 -> new CellIdentifier.Lai(Plmn.read(reader), reader.u16());
            case 5 -> new CellIdentifier.Lac(reader.u16());
            case 6 -> new CellIdentifier.WholeBss();
            case 8 -> new CellIdentifier.PlmnLacRnc(Plmn.read(reader), reader.u16(), reader.u16());
            case 9 -> new CellIdentifier.Rnc(reader.u16());
            case 10 -> new CellIdentifier.LacRnc(reader.u16(), reader.u16());
            case 11 -> new CellIdentifier.Sai(Plmn.read(reader), reader.u16(), reader.u16());
            case 12 -> new CellIdentifier.UtranCell(reader.u16(), reader.u16(), reader.u16());
            default -> throw new AssertionError(discriminator);
        };
    }

    private static void writeFields(CellIdentifier cell, OctetWriter writer) {
        if (cell instanceof CellIdentifier.Cgi c) {
            writer.octets(c.plmn().encode()).u16(c.lac()).u16(c.ci());
        } else if (cell instanceof CellIdentifier.LacCi c) {
            writer.u16(c.lac()).u16(c.ci());
        } else if (cell instanceof CellIdentifier.Ci c) {
            writer.u16(c.ci());
        } else if (cell instanceof CellIdentifier.Lai c) {
            writer.octets(c.plmn().encode()).u16(c.lac());
        } else if (cell instanceof CellIdentifier.Lac c) {
            writer.u16(c.lac());
        } else if (cell instanceof CellIdentifier.PlmnLacRnc c) {
            writer.octets(c.plmn().encode()).u16(c.lac()).u16(c.rncId());
        } else if (cell instanceof CellIdentifier.Rnc c) {
            writer.u16(c.rncId());
        } else if (cell instanceof CellIdentifier.LacRnc c) {
            writer.u16(c.lac()).u16(c.rncId());
        } else if (cell instanceof CellIdentifier.Sai c) {
            writer.octets(c.plmn().encode()).u16(c.lac()).u16(c.sac());
        } else if (cell instanceof CellIdentifier.UtranCell c) {
            writer.u16(c.lac()).u16(c.rncId()).u16(c.ci());
        }
    }
}
