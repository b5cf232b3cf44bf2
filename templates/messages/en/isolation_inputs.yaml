faults_caption: Faults and their weights
checks_caption: Checks and the faults that they detect
number_column: No.
weight_column: Weight $w_i$
rate_column: Failure rate $w_i$, h$^{−1}$
output_time_column: Time to check its output, min
detects_column: Detects faults
detects_count_column: Number of faults detected
detects_left_out: The lists of detected faults are too long to print. They are in the equipment’s description file.
own_time_column: Time of its own check, min
symptoms_caption: Symptoms and their causes
causes_column: Faults
in_signal_order: The units are in the order of the signal.
arrows: Arrows show the order of the signal.
