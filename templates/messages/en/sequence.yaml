wanted_failures: coverage by failures of at least {target}
wanted_elements: coverage by elements of at least {target}
wanted_mtbf: mean time between failures of the checked subsystems at most {target}
wanted_reliability: reliability of the checked subsystems over {over} at most {target}
unbounded: no finite value
