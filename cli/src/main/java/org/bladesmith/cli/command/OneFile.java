package org.bladesmith.cli.command;

import java.util.function.Consumer;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Failure;

/** What all commands on a single file have in common: progress, a failure's wording, and the page for a refusal. */
final class OneFile {
    private OneFile() {}

    /** Reads and places the input, works on it, and returns the exit status 0; or throws a {@link Failure}. */
    static int run(Input input, Placement placement, ReportFile report, Terminal terminal, Consumer<Mesh> work) {
        Mesh mesh = null;
        try {
            terminal.progress("reading " + input.name());
            mesh = Mesh.read(input, placement);
            terminal.progress("checking and measuring " + mesh.cells());
            work.accept(mesh);
            return 0;
        } catch (Terminal.ClosedPipe e) {
            throw e;
        } catch (UsageException e) {
            report.writeFailure(input.name(), null, new Failure(input.name(), String.valueOf(e.getMessage())));
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            Failure failure = Failure.of(input.name(), e);
            report.writeFailure(input.name(), mesh, failure);
            throw failure;
        }
    }
}
