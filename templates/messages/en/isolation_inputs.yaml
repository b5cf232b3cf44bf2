chain: Table {table} lists the units in the order of the signal.
faults: Table {table} lists the possible faults.
checks: Table {table} lists the checks and, by number, the faults that each one detects.
faults_caption: Faults and their weights
checks_caption: Checks and the faults that they detect
number_column: No.
weight_column: Weight $w_i$
rate_column: Failure rate $w_i$, h$^{−1}$
output_time_column: Time to check its output, min
detects_column: Detects faults
detects_count_column: Number of faults detected
detects_left_out: The lists of detected faults are too long to print. They are in the equipment’s description file.
parts: The faults are the parts. Table {table} gives each its number and the failure rate of all its units.
own_time_column: Time of its own check, min
symptoms: Table {table} lists, by number, the faults that can cause each symptom. Arrows show the order of the signal.
symptoms_caption: Symptoms and their causes
causes_column: Faults
