/** How each type of value is read, written and described. Start at {@link otfs.runner.experiment.form.Form}. */
package otfs.runner.experiment.form;
