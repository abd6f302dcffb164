package vigil.drivers.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import vigil.drivers.emulator.EmulatedCyton;
import vigil.drivers.emulator.Scene;
import vigil.drivers.link.HostClock;
import vigil.fixtures.Needs;

/** An emulated Cyton at the far end of a pseudo-terminal, which socat joins to its own input and output. */
final class PseudoTerminal implements AutoCloseable {
    private final Process socat;
    private final Thread pump;

    /** The scene's clock paces the stream. */
    PseudoTerminal(Path port, Scene scene, int chips) throws IOException {
        socat = new ProcessBuilder(Needs.tool("socat"), "PTY,rawer,link=" + port, "STDIO").start();
        while (!Files.exists(port) && socat.isAlive()) {
            HostClock.SYSTEM.sleep(5 * HostClock.MILLISECOND);
        }
        pump = new Thread(() -> serve(new EmulatedCyton(scene, chips), scene), "emulated-cyton");
        pump.start();
    }

    /** To the program at the near end, this is a dongle being pulled. */
    @Override
    public void close() {
        socat.destroy();
        try {
            socat.waitFor();
            pump.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve(EmulatedCyton board, Scene scene) {
        byte[] buffer = new byte[4096];
        board.open();
        try (InputStream fromHost = socat.getInputStream();
                OutputStream toHost = socat.getOutputStream()) {
            while (socat.isAlive()) {
                if (fromHost.available() > 0) {
                    String command = new String(buffer, 0, fromHost.read(buffer), StandardCharsets.ISO_8859_1);
                    if (command.equals("b")) {
                        scene.clock().resume();
                        scene.beginRecording();
                    }
                    board.write(command.getBytes(StandardCharsets.ISO_8859_1));
                }
                toHost.write(buffer, 0, board.read(buffer, 0, buffer.length));
                toHost.flush();
            }
        } catch (IOException hungUp) {
            board.close();
        }
    }
}
