package vigil.bedside;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A relay to a test's own server. Pulled, it goes quiet and closes nothing, as a network cable does. */
final class Cable implements AutoCloseable {
    private final ServerSocket near = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean pulled;

    private interface Work {
        void run() throws IOException;
    }

    Cable(URI far) throws IOException {
        spawn(() -> {
            while (true) {
                Socket browser = near.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), far.getPort());
                sockets.addAll(List.of(browser, server));
                spawn(() -> carry(browser, server));
                spawn(() -> carry(server, browser));
            }
        });
    }

    URI uri() {
        return URI.create("http://127.0.0.1:" + near.getLocalPort() + "/");
    }

    void pull() {
        pulled = true;
    }

    @Override
    public void close() throws IOException {
        near.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void carry(Socket from, Socket to) throws IOException {
        byte[] piece = new byte[8192];
        int length = from.getInputStream().read(piece);
        while (length > 0 && !pulled) {
            to.getOutputStream().write(piece, 0, length);
            length = from.getInputStream().read(piece);
        }
    }

    private static void spawn(Work work) {
        new Thread(() -> {
                    try {
                        work.run();
                    } catch (IOException closed) {
                        // Closing the sockets is how these threads end.
                    }
                })
                .start();
    }
}
