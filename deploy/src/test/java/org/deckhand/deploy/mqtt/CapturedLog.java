package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import org.deckhand.controller.adapter.mqtt.MqttLink;
import org.slf4j.LoggerFactory;

/** What the MQTT link logs while this is open. */
final class CapturedLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
    private final Logger logger = (Logger) LoggerFactory.getLogger(MqttLink.class);
    private final StringBuffer text = new StringBuffer();

    CapturedLog() {
        start();
        logger.addAppender(this);
    }

    @Override
    protected void append(ILoggingEvent line) {
        text.append(line.getFormattedMessage()).append('\n');
    }

    String text() {
        return text.toString();
    }

    void await(String words) {
        Subscriber.patiently().untilAsserted(() -> assertThat(text()).contains(words));
    }

    @Override
    public void close() {
        logger.detachAppender(this);
    }
}
