package org.vanishingideal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class StatusLineTest {
    private final StringWriter screen = new StringWriter();

    @Test
    void isDrawnOnOneLineAndWipedAtTheEnd() throws InterruptedException {
        CountDownLatch drawn = new CountDownLatch(1);
        PrintWriter err = new PrintWriter(screen) {
            @Override
            public void flush() {
                if (screen.toString().contains("#")) {
                    drawn.countDown();
                }
            }
        };
        try (StatusLine status = new StatusLine(err, "Fitting", 0)) {
            status.show("Fitting", 0.25);
            drawn.await();
        }
        assertThat(screen.toString())
                .contains("\rFitting [#####...............]")
                .doesNotContain("\n")
                .matches("(?s).*\r +\r");
    }

    @Test
    void shortWorkShowsNothing() {
        try (StatusLine status = new StatusLine(new PrintWriter(screen), "Fitting", Integer.MAX_VALUE)) {
            status.show("Fitting", 0.5);
        }
        assertThat(screen.toString()).isEmpty();
    }
}
