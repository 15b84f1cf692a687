/** Changes to one layer of objects, each an immutable {@link regionfill.command.edit.Step}. Nothing here knows a Command. */
@Internal
package regionfill.command.edit;

import regionfill.control.Internal;
