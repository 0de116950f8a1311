package otfs.runner.cases;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import otfs.api.InputException;
import otfs.api.plugin.Configured;
import otfs.api.plugin.Plugin;
import otfs.api.plugin.Settings;

/** Calls a plugin while a case is being set up, and puts the plugin's name on whatever goes wrong. */
public record PluginCalls<P extends Plugin>(Configured<P> callee) {
    public static <P extends Plugin> PluginCalls<P> to(Configured<P> callee) {
        return new PluginCalls<>(callee);
    }

    public <T> T ask(BiFunction<P, Settings, T> question) {
        return get(() -> question.apply(callee.plugin(), callee.settings()));
    }

    <T> T get(Supplier<T> call) {
        try {
            return Objects.requireNonNull(call.get(), "it returned null");
        } catch (InputException e) {
            throw new InputException(PluginFault.name(callee) + ": " + e.getMessage(), e);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new PluginFault(callee, e);
        }
    }
}
