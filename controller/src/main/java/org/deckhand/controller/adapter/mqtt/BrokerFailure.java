package org.deckhand.controller.adapter.mqtt;

import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;
import java.security.cert.CertificateException;
import javax.net.ssl.SSLException;
import org.deckhand.controller.hub.Outage;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;

/** Puts a failed or lost connection into words that an installer can act on. */
final class BrokerFailure {
    private BrokerFailure() {}

    static boolean hungUp(MqttException failure) {
        Throwable cause = failure.getCause();
        return cause instanceof EOFException || cause instanceof SocketException || cause instanceof SSLException;
    }

    /** The other end closed the connection, whichever of Paho's threads found that out. */
    static boolean dropped(@Nullable Throwable failure) {
        return failure != null
                && ((failure instanceof MqttException mqtt && hungUp(mqtt)) || dropped(failure.getCause()));
    }

    /** The broker has answered the login, and said no. */
    static boolean refusedLogin(Throwable failure) {
        return failure instanceof MqttException mqtt
                && (mqtt.getReasonCode() == MqttException.REASON_CODE_INVALID_CLIENT_ID
                        || mqtt.getReasonCode() == MqttException.REASON_CODE_FAILED_AUTHENTICATION
                        || mqtt.getReasonCode() == MqttException.REASON_CODE_NOT_AUTHORIZED);
    }

    /** Under TLS 1.3 a broker refuses a client's certificate after the handshake, and its reason is often lost in a reset. */
    static IOException beforeLogin(boolean tls) {
        return tls
                ? new SSLException("it hung up before the login")
                : new IOException("it hung up before the login, so check whether that port needs ssl://");
    }

    static String describe(Throwable failure) {
        Throwable root = failure;
        String tls = "";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            root = cause;
            if (cause instanceof CertificateException) {
                tls = "its certificate is not accepted, so check ca_file, the host name and the clock: ";
            } else if (cause instanceof SSLException && tls.isEmpty()) {
                tls = "TLS failed, so check the port and the client certificate: ";
            }
        }
        return switch (root instanceof MqttException mqtt ? mqtt.getReasonCode() : 0) {
            case MqttException.REASON_CODE_FAILED_AUTHENTICATION, MqttException.REASON_CODE_NOT_AUTHORIZED ->
                "it refused the login, so check the user name and password";
            case MqttException.REASON_CODE_CLIENT_TIMEOUT, MqttException.REASON_CODE_WRITE_TIMEOUT ->
                "it does not answer";
            default -> tls + Outage.describe(root);
        };
    }
}
