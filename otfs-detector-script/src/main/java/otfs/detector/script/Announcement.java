package otfs.detector.script;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import otfs.api.InputException;

/** What a host learns of its script by loading it. Python can look into a function; Octave's host leaves it empty. */
record Announcement(String executable, String help, List<Argument> arguments, List<Path> helpers) {
    /** Loads the script once, so that a missing library or a syntax error shows before any run starts. */
    static Announcement of(Interpreter interpreter) {
        try (var process = ScriptProcess.start(interpreter, line -> {})) {
            return process.announcement();
        } catch (ScriptException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    static Announcement read(Wire wire) throws IOException {
        String executable = wire.readText();
        String help = wire.readText();
        var arguments = new ArrayList<Argument>();
        for (int left = wire.readInt(); left > 0; left--) {
            String name = wire.readText();
            arguments.add(Argument.of(name, wire.readText(), Script.description(help, name)));
        }
        var helpers = new ArrayList<Path>();
        for (int left = wire.readInt(); left > 0; left--) {
            helpers.add(Path.of(wire.readText()));
        }
        return new Announcement(executable, help, arguments, helpers);
    }
}
