// The entry of `shopwright/planner`. It defines the element and exports nothing.

import './planner.js';
