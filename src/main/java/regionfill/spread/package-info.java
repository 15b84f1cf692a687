/** Finding a region: the rules that say where a fill may step, and the traversals that follow them. */
@Internal
package regionfill.spread;

import regionfill.control.Internal;
