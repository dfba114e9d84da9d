package org.gaitsmith.runtime.internal.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class OutboxTest {
    @Test
    void allBytesArriveInOrder() throws IOException {
        ByteArrayOutputStream port = new ByteArrayOutputStream();
        Outbox outbox = new Outbox("port", 60, (bytes, length) -> port.write(bytes, 0, length));
        byte[] all = new byte[10_000];
        new Random(1).nextBytes(all);
        for (int at = 0; at < all.length; at += 100) {
            outbox.write(Arrays.copyOfRange(all, at, at + 100), 100);
        }
        assertThat(outbox.close()).isTrue();
        assertThat(port.toByteArray()).isEqualTo(all);
    }

    @Test
    @Timeout(60)
    void aPortThatTakesNothingHoldsUpNeitherAWriteNorTheEnd() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        Outbox outbox = new Outbox("port", 0.05, (bytes, length) -> released.join());
        assertThatThrownBy(() -> {
                    while (true) {
                        outbox.write(new byte[1], 1);
                        Clock.pause(0.01);
                    }
                })
                .hasMessage("port has stopped taking bytes");
        assertThat(outbox.close()).isFalse();
        released.complete(null);
    }
}
