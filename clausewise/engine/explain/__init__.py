"""Why: turns an audit into a Result, with the comparisons, traces and charts that its reader needs."""
