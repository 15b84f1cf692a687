/** Runs a macro with no display, which plain ImageJ cannot. */
@Internal
package regionfill.ui.launcher;

import regionfill.control.Internal;
