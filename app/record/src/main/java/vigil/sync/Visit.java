package vigil.sync;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import vigil.dsp.FailureException;
import vigil.dsp.Progress;
import vigil.store.Store;
import vigil.store.db.StoreException;
import vigil.store.exchange.Peer;
import vigil.store.exchange.TableRow;
import vigil.sync.bundle.BadBundleException;
import vigil.sync.bundle.Entry;
import vigil.sync.bundle.Identity;
import vigil.sync.stick.Stick;

/**
 * One stick's visit to this machine: what every step of a sync needs.
 *
 * @param self the public half of {@code identity}
 */
record Visit(Store store, Identity identity, Peer self, Stick stick, SyncReport report, Progress progress) {
    /** What this Vigil cannot store gets no receipt, so its sender keeps it and offers it again. */
    List<TableRow> rows(Entry entry) {
        return entry.rows(
                store.database().kinds(kind -> true),
                table -> report.warnOnce("The stick holds records of a newer Vigil ('" + table + "'). They wait on the"
                        + " machine that sent them. Update Vigil here, and sync again."));
    }

    /** Runs a step that reads the file. If the file is at fault, it names it as a problem and returns false. */
    boolean tryReading(Path file, String advice, Runnable step) {
        String fault;
        try {
            step.run();
            return true;
        } catch (BadBundleException e) {
            fault = e.getMessage();
        } catch (StoreException e) {
            if (e.reason() != StoreException.Reason.REJECTED) {
                throw e;
            }
            fault = "holds rows that are not valid";
        } catch (FailureException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            fault = "holds data that is not valid (" + e.getMessage() + ")";
        }
        report.problem((file + " " + fault + ". Nothing of it was imported. " + advice).strip());
        return false;
    }
}
