package vigil.drivers.host;

/** Keeps the libraries' native code out of the shared temporary folder, where another user could replace it. */
final class NativeLibraries {
    private NativeLibraries() {}

    static void preparePi4j() {
        String folder = System.getProperty("vigil.natives");
        if (folder != null) {
            System.setProperty("pi4j.library.path", folder);
        }
    }
}
