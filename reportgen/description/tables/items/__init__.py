"""Tables of subsystems, parts, steps and the like. `reader` turns one into nodes; `opening` finds its columns."""
