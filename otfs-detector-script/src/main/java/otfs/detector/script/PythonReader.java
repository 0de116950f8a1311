package otfs.detector.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import otfs.api.plugin.PluginReader;

/** Makes {@code NAME.py} the detector {@code NAME}. The keyword defaults of its function declare its parameters. */
public final class PythonReader implements PluginReader {
    private static final Pattern DEFINITION = Pattern.compile("(?m)^(def\\s+detect\\s*\\(|detect\\s*=)");

    static String program() {
        return Interpreter.find("Python", "OTFS_PYTHON", "python3", "python");
    }

    @Override
    public String extension() {
        return ".py";
    }

    @Override
    public boolean isPlugin(Path file) {
        return DEFINITION.matcher(Script.read(file).source()).find();
    }

    @Override
    public Loaded read(Path file) {
        Script script = Script.read(file);
        var interpreter = new Interpreter(
                List.of(
                        program(),
                        "-u",
                        "-B",
                        "-c",
                        "import os; exec(os.environ.pop('OTFS_HOST'))",
                        script.file().toString()),
                Map.of("OTFS_HOST", Interpreter.hostCode("host.py"), "PYTHONIOENCODING", "utf-8"),
                script.folder());
        Announcement said = Announcement.of(interpreter);
        return new Loaded(
                new ScriptProvider(
                        script, interpreter, Script.summary(said.help(), "A Python script"), said.arguments()),
                said.helpers());
    }
}
