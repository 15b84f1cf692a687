/**
 * One SciJava Command for each mode. Each option is declared once, as a parameter named after its macro key; the parser,
 * the dialog, the help and the recorder all derive from that. The Commands' class names and parameters are stable.
 */
package regionfill.command;
