package org.baton.gateway.cluster;

import com.hazelcast.map.EntryProcessor;
import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.DataSerializableFactory;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The objects that Hazelcast carries for us. Each is only sealed octets, so none needs Java serialization. */
record Tasks(UnaryOperator<byte[]> onBatch, UnaryOperator<byte[]> onQuestion) implements DataSerializableFactory {
    static final int FACTORY = 29_010;
    static final int BATCH = 1;
    static final int QUESTION = 2;

    private static final int CHANGES = 3;

    @Override
    public IdentifiedDataSerializable create(int type) {
        return type == CHANGES
                ? new Changes(new HashMap<>())
                : new Letter(type, new byte[0], type == BATCH ? onBatch : onQuestion);
    }

    /** Gives its octets to the node at which it arrives, and takes the answer back. */
    static final class Letter implements Callable<byte[]>, IdentifiedDataSerializable {
        private final int type;
        private final UnaryOperator<byte[]> reader;
        private byte[] sealed;

        Letter(int type, byte[] sealed) {
            this(type, sealed, UnaryOperator.identity());
        }

        private Letter(int type, byte[] sealed, UnaryOperator<byte[]> reader) {
            this.type = type;
            this.sealed = sealed;
            this.reader = reader;
        }

        @Override
        public byte[] call() {
            return reader.apply(sealed);
        }

        @Override
        public int getFactoryId() {
            return FACTORY;
        }

        @Override
        public int getClassId() {
            return type;
        }

        @Override
        public void writeData(ObjectDataOutput out) throws IOException {
            out.writeByteArray(sealed);
        }

        @Override
        public void readData(ObjectDataInput in) throws IOException {
            sealed = in.readByteArray();
        }
    }

    /** Puts and erases the images of many calls in one operation, on the primary and on each backup. */
    static final class Changes implements EntryProcessor<Long, byte[], Object>, IdentifiedDataSerializable {
        private static final long serialVersionUID = 1L;

        private final transient Map<Long, byte[]> images;

        /** An empty image erases. */
        Changes(Map<Long, byte[]> images) {
            this.images = images;
        }

        @Override
        @SuppressWarnings("NullAway") // Hazelcast removes an entry whose value is set to null.
        public @Nullable Object process(Map.Entry<Long, byte[]> entry) {
            byte[] image = images.get(entry.getKey());
            entry.setValue(image == null || image.length == 0 ? null : image);
            return null;
        }

        @Override
        public int getFactoryId() {
            return FACTORY;
        }

        @Override
        public int getClassId() {
            return CHANGES;
        }

        @Override
        public void writeData(ObjectDataOutput out) throws IOException {
            out.writeInt(images.size());
            for (Map.Entry<Long, byte[]> image : images.entrySet()) {
                out.writeLong(image.getKey());
                out.writeByteArray(image.getValue());
            }
        }

        @Override
        public void readData(ObjectDataInput in) throws IOException {
            for (int left = in.readInt(); left > 0; left--) {
                images.put(in.readLong(), in.readByteArray());
            }
        }
    }
}
