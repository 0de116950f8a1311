/** Builds each case's link, and asks the plugins whether they accept it. Start at {@link otfs.runner.cases.Cases}. */
package otfs.runner.cases;
