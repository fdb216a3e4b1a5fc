package org.nacre.bench.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import org.HdrHistogram.Histogram;
import org.nacre.fix.store.Timestamps;

/**
 * A client on a bare socket, light enough that the acceptor is what is measured. It buys and sells in turn: at two prices, so
 * that the orders rest, or at one, so that on Nacre each is also filled.
 */
final class LoadClient implements Closeable {
    private static final String CHECKSUM = "\u000110=";
    private static final int TRAILER = "\u000110=000\u0001".length();
    private static final int TIMEOUT_MILLIS = 60_000;

    private final String header;
    private final String time = Timestamps.now();
    private final Socket socket;
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private String unread = "";
    private int position;
    private int sequence;
    private long sent;
    private long acknowledged;

    LoadClient(int port, String sender) throws IOException {
        header = "\u000149=" + sender + "\u000156=NACRE\u000152=" + time + "\u000134=";
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(TIMEOUT_MILLIS);
        out = new BufferedOutputStream(socket.getOutputStream());
        send("A", "98=0\u0001108=0\u0001");
        require(next(), "\u000135=A\u0001");
    }

    /** Keeps so many orders in flight until the deadline, and returns each one's time to its acknowledgement. */
    Histogram load(int inFlight, boolean trading, long deadlineNanos) throws IOException {
        Histogram roundTrips = new Histogram(3);
        long[] sentAt = new long[inFlight];
        do {
            for (long now = System.nanoTime(); sent - acknowledged < inFlight && now - deadlineNanos < 0; sent++) {
                sentAt[(int) (sent % inFlight)] = now;
                send(
                        "D",
                        "11=" + sent + "\u000155=XYZ\u000154=" + (1 + sent % 2) + "\u000138=100\u000140=2\u000144="
                                + (trading ? "10.00" : sent % 2 == 0 ? "9.98" : "10.02")
                                + "\u000159=R\u0001528=A\u000160=" + time + "\u0001");
            }
            if (sent > acknowledged) {
                awaitAcknowledgement();
                roundTrips.recordValue(System.nanoTime() - sentAt[(int) (acknowledged++ % inFlight)]);
            }
        } while (sent > acknowledged || System.nanoTime() - deadlineNanos < 0);
        return roundTrips;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void awaitAcknowledgement() throws IOException {
        String report = next();
        while (report.contains("\u0001150=2\u0001")) {
            report = next();
        }
        require(report, "\u0001150=0\u0001");
        require(report, "\u000111=" + acknowledged + "\u0001");
    }

    private void send(String type, String fields) throws IOException {
        String body = "35=" + type + header + ++sequence + "\u0001" + fields;
        byte[] bytes = ("8=FIX.4.2\u00019=" + body.length() + "\u0001" + body).getBytes(ISO_8859_1);
        int sum = 0;
        for (byte one : bytes) {
            sum += one;
        }
        out.write(bytes);
        out.write(("10=" + Integer.toString(1000 + sum % 256).substring(1) + "\u0001").getBytes(ISO_8859_1));
    }

    private String next() throws IOException {
        int end = unread.indexOf(CHECKSUM, position);
        while (end < 0 || end + TRAILER > unread.length()) {
            out.flush();
            int count = socket.getInputStream().read(buffer);
            if (count < 0) {
                throw new EOFException("the acceptor hung up");
            }
            unread = unread.substring(position) + new String(buffer, 0, count, ISO_8859_1);
            position = 0;
            end = unread.indexOf(CHECKSUM);
        }
        String message = unread.substring(position, end + TRAILER);
        position = end + TRAILER;
        return message;
    }

    private static void require(String message, String field) throws IOException {
        if (!message.contains(field)) {
            throw new IOException(("expected " + field + " in " + message).replace('\u0001', '|'));
        }
    }
}
