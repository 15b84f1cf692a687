/** Hill fills: slack, climbing, valleys, floors, and the automatic choice of them all. */
@Internal
package regionfill.spread.hill;

import regionfill.control.Internal;
