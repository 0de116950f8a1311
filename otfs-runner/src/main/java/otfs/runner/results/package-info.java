/** What a run found, as values that need no plugin. Start at {@link otfs.runner.results.Results}. */
package otfs.runner.results;
