package vigil.protocol.sound;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import vigil.dsp.UnusableInputException;
import vigil.dsp.math.Rows;

/** One channel of sound, from -1 to 1. The samples are not copied. */
public record Sound(float[] samples, double rateHz) {
    private static final double TONE_RATE_HZ = 48_000;
    private static final double TONE_HEIGHT = 0.3;

    /** A tone that starts at once would click. */
    private static final double RAMP_SECONDS = 0.005;

    /** Of the peak: 40 dB down. */
    private static final double SILENCE = 0.01;

    // What every browser's Web Audio takes.
    private static final int LOWEST_RATE_HZ = 8000;
    private static final int HIGHEST_RATE_HZ = 96_000;

    public double seconds() {
        return samples.length / rateHz;
    }

    static Sound tone(double hz, double seconds) {
        float[] samples = new float[(int) Math.round(seconds * TONE_RATE_HZ)];
        for (int i = 0; i < samples.length; i++) {
            double time = i / TONE_RATE_HZ;
            double envelope = Math.min(1, Math.min(time, seconds - time) / RAMP_SECONDS);
            samples[i] = (float) (TONE_HEIGHT * envelope * Math.sin(2 * Math.PI * hz * time));
        }
        return new Sound(samples, TONE_RATE_HZ);
    }

    /** Mixes the channels, and cuts the silence at both ends, so that a stimulus is heard when it is started. */
    static Sound ofWav(String name, byte[] wav) {
        try (AudioInputStream stored = AudioSystem.getAudioInputStream(new ByteArrayInputStream(wav))) {
            float rateHz = stored.getFormat().getSampleRate();
            int channels = stored.getFormat().getChannels();
            if (!(rateHz >= LOWEST_RATE_HZ && rateHz <= HIGHEST_RATE_HZ)) {
                throw new UnusableInputException(
                        name + " is sampled at " + Math.round(rateHz) + " Hz. Save it at 8 to 96 kHz.");
            }
            AudioFormat floats = new AudioFormat(
                    AudioFormat.Encoding.PCM_FLOAT,
                    rateHz,
                    Float.SIZE,
                    channels,
                    Float.BYTES * channels,
                    rateHz,
                    false);
            byte[] decoded = AudioSystem.getAudioInputStream(floats, stored).readAllBytes();
            return new Sound(trimmed(name, mono(decoded, channels)), rateHz);
        } catch (UnsupportedAudioFileException | IOException | IllegalArgumentException e) {
            throw new UnusableInputException(
                    name + " is not a WAV file that Vigil reads. Save it as uncompressed PCM.", e);
        }
    }

    private static float[] mono(byte[] decoded, int channels) {
        FloatBuffer values =
                ByteBuffer.wrap(decoded).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        float[] mixed = new float[values.remaining() / channels];
        for (int i = 0; i < mixed.length * channels; i++) {
            mixed[i / channels] += values.get(i) / channels;
        }
        return mixed;
    }

    private static float[] trimmed(String name, float[] samples) {
        double threshold = SILENCE * Rows.peak(samples, 0, samples.length);
        if (!(threshold > 0 && Double.isFinite(threshold))) {
            throw new UnusableInputException(name + " is silent. Choose another sound.");
        }
        int first = 0;
        int end = samples.length;
        while (Math.abs(samples[first]) < threshold) {
            first++;
        }
        while (Math.abs(samples[end - 1]) < threshold) {
            end--;
        }
        return Arrays.copyOfRange(samples, first, end);
    }
}
