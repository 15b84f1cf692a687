/** Each mode's rule as an immutable {@link regionfill.command.request.Finder}. Nothing here knows a Command. */
@Internal
package regionfill.command.find;

import regionfill.control.Internal;
