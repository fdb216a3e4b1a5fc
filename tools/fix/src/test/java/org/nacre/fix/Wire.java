package org.nacre.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.Map;
import java.util.stream.Collectors;
import org.nacre.fix.store.Timestamps;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.Message;

/** A client on a bare socket, free to break the protocol. It holds all that it reads to a dictionary. */
final class Wire implements Peer {
    private static final DataDictionary PUBLISHED = dictionary(DICTIONARY.toString());
    private static final DataDictionary STOCK = dictionary("FIX42.xml");

    int sequence = 1;

    /** The last message read, with its repeating groups. */
    Message last;

    private final Socket socket = new Socket();
    private final InputStream in;
    private final String sender;
    private final boolean plain;

    Wire(int port, String sender) {
        this(port, sender, false);
    }

    /** A plain client has the stock dictionary, and room for 63 bytes in a field. */
    Wire(int port, String sender, boolean plain) {
        this.plain = plain;
        this.sender = sender;
        try {
            socket.setReceiveBufferSize(1 << 16);
            socket.connect(new InetSocketAddress("127.0.0.1", port));
            socket.setSoTimeout((int) WAIT.toMillis());
            socket.setTcpNoDelay(true);
            in = new BufferedInputStream(socket.getInputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Logs on with a reset. */
    Wire logOn() {
        send("A", "98=0|108=30|141=Y");
        expect("35=A|34=1|141=Y");
        return this;
    }

    /** Logs on with this sequence number. */
    Wire resume(int next, String expectedLogon) {
        sequence = next;
        send("A", "98=0|108=30");
        expect("35=A|" + expectedLogon);
        return this;
    }

    void logOut() {
        send("5", "");
        expect("35=5");
        expectEnd();
    }

    @Override
    public void send(String type, String fields) {
        write(message(type, fields));
    }

    String message(String type, String fields) {
        return frame(Peer.parse(header(type) + fields, "|").entrySet().stream()
                .map(field -> field.getKey() + "=" + field.getValue() + "\u0001")
                .collect(Collectors.joining()));
    }

    /** Sends a body as it is written, so that a tag may come twice or out of place. */
    void sendAsWritten(String type, String fields) {
        write(frame((header(type) + fields + "|").replace('|', '\u0001')));
    }

    private String header(String type) {
        return "35=" + type + "|49=" + sender + "|56=NACRE|34=" + sequence++ + "|52=" + Timestamps.now() + "|";
    }

    static String frame(String body) {
        return frame("FIX.4.2", body);
    }

    static String frame(String version, String body) {
        String text = "8=" + version + "\u00019=" + body.length() + "\u0001" + body;
        return text + "10=%03d\u0001".formatted(text.chars().sum() % 256);
    }

    void write(String bytes) {
        try {
            socket.getOutputStream().write(bytes.getBytes(ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finishWriting() throws IOException {
        socket.shutdownOutput();
    }

    @Override
    public Map<Integer, String> next() {
        StringBuilder text = new StringBuilder();
        try {
            while (text.length() < 8 || text.indexOf("\u000110=", text.length() - 8) != text.length() - 8) {
                int next = in.read();
                if (next < 0) {
                    throw new EOFException("the server hung up after '" + text + "'");
                }
                text.append((char) next);
            }
            DataDictionary dictionary = plain ? STOCK : PUBLISHED;
            last = new Message(text.toString(), dictionary);
            dictionary.validate(last);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (Exception e) {
            throw new AssertionError("the dictionary does not allow " + text, e);
        }
        Map<Integer, String> fields = Peer.parse(text.toString(), "\u0001");
        if (plain) {
            assertThat(fields.getOrDefault(58, "")).hasSizeLessThanOrEqualTo(63);
        }
        return fields;
    }

    void expectEnd() {
        try (socket) {
            assertThat(in.read()).isEqualTo(-1);
        } catch (SocketException reset) {
            assertThat(reset).hasMessageContaining("reset");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DataDictionary dictionary(String file) {
        try {
            return new DataDictionary(file);
        } catch (ConfigError e) {
            throw new AssertionError(e);
        }
    }
}
