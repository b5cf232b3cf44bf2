too_large: "The simulation stands unchecked: the inspections are so frequent, or a life so narrow or so wide, that the plan could not also be solved without random numbers."
agree: The two agree.
disagree: In failures or in replacements, the two differ by more than chance explains. Do not rely on the figures of this appendix until the cause is found.
solved: A second calculation without random numbers, by the renewal equation, gives {solved} failures over the service life, against the simulation’s {simulated}.
