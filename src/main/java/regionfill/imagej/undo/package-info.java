/** Steps that can be taken back, beside ImageJ's own undo. */
@Internal
package regionfill.imagej.undo;

import regionfill.control.Internal;
